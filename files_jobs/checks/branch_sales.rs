use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the whole path",
            "Many files",
            "The column holds each file's whole path. Take the branch's \
             name out of it with `str().extract`.",
            |inputs| the_whole_path(inputs.get("folder")?),
        )
        .mistake(
            "branches written out",
            "Many files",
            "There may be other branches than those in the task. Read the \
             pattern sales/*.csv.",
            |inputs| branches_written_out(inputs.get("folder")?),
        )
        .mistake(
            "no rows read",
            "Many files",
            "Your result is always empty. A pattern that matches no file \
             gives no rows and no error, so check the path. Write \
             `folder.join(\"sales/*.csv\")`, with no `/` at the start: \
             `join` throws `folder` away if the text starts with `/`.",
            |inputs| {
                let sales = inputs.get::<&Path>("folder")?.join("sales");
                crate::solutions::branch_sales::branch_sales(&sales)
            },
        )
}

fn the_whole_path(folder: &Path) -> PolarsResult<LazyFrame> {
    let schema = Schema::from_iter([
        Field::new("item".into(), DataType::String),
        Field::new("units".into(), DataType::Int64),
    ]);
    let files = PlRefPath::try_from_path(&folder.join("sales/*.csv"))?;
    let sales = LazyCsvReader::new(files)
        .with_schema(Some(Arc::new(schema)))
        .with_include_file_paths(Some("path".into()))
        .finish()?;
    let branch = col("path");
    Ok(sales
        .group_by([branch.alias("branch")])
        .agg([len().alias("lines"), col("units").max().alias("most")]))
}

fn branches_written_out(folder: &Path) -> PolarsResult<LazyFrame> {
    let is_known =
        col("branch").str().contains(lit("^(north|south|quay)$"), true);
    Ok(crate::solutions::branch_sales::branch_sales(folder)?.filter(is_known))
}

// Branch sales
//
// The reader adds each row's path as an ordinary column, and `extract` takes
// the branch's name out of it. The `1` asks for the pattern's first group.
//
// A schema matters even more with many files, because types that are guessed
// from one file may not fit the next.

use std::path::Path;

use polars::prelude::*;

/// One row for each `branch`, with its `lines` and `most`.
pub fn branch_sales(folder: &Path) -> PolarsResult<LazyFrame> {
    let schema = Schema::from_iter([
        Field::new("item".into(), DataType::String),
        Field::new("units".into(), DataType::Int64),
    ]);
    let files = PlRefPath::try_from_path(&folder.join("sales/*.csv"))?;
    let sales = LazyCsvReader::new(files)
        .with_schema(Some(Arc::new(schema)))
        .with_include_file_paths(Some("path".into()))
        .finish()?;
    let branch = col("path").str().extract(lit(r"(\w+)\.csv"), 1);
    Ok(sales
        .group_by([branch.alias("branch")])
        .agg([len().alias("lines"), col("units").max().alias("most")]))
}

// Branch sales
//
// The path is a column like any other. The schema matters more with many
// files, since a guess from one need not fit the next.

use std::path::Path;

use polars::prelude::*;

/// `branch`, `lines` and `most`.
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

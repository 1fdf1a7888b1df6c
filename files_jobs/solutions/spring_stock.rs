// Spring stock
//
// The key is in the folders' names, so the filter picks folders and the
// others are never opened. Its type is stated, since the names alone may not
// show it.

use std::path::Path;

use polars::prelude::*;

/// `item`, `units` and the integer `month`.
pub fn spring_stock(folder: &Path) -> PolarsResult<LazyFrame> {
    let keys =
        Schema::from_iter([Field::new("month".into(), DataType::Int32)]);
    let hive_options =
        HiveOptions { schema: Some(Arc::new(keys)), ..Default::default() };
    let args = ScanArgsParquet { hive_options, ..Default::default() };
    let path = PlRefPath::try_from_path(&folder.join("stock"))?;
    let in_spring = col("month").gt_eq(3).and(col("month").lt_eq(5));
    Ok(LazyFrame::scan_parquet(path, args)?.filter(in_spring))
}

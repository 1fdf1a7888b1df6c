// Spring stock
//
// `month` is in the folders' names, so the filter chooses folders, and the
// others are never opened. The schema in `HiveOptions` makes `month` an
// integer. Polars could not guess that if the only folder were the one for
// nulls.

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
    let in_spring = col("month").is_between(3, 5, ClosedInterval::Both);
    Ok(LazyFrame::scan_parquet(path, args)?.filter(in_spring))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "nulls not counted",
        "Values in the driver",
        "count skips the nulls in its column. The number of rows is len().",
        |inputs| nulls_not_counted(inputs.table("lots")?),
    )
}

fn nulls_not_counted(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(lots
        .with_column(col("bags").count().alias("of"))
        .filter(col("bags").gt(col("bags").mean()))
        .sort(["bags", "lot"], order)
        .limit(3))
}

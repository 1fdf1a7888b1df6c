// Large lots
//
// Spark runs three jobs, because a filter cannot hold an aggregate. In Polars
// it can, and the single value is set beside every row.

use polars::prelude::*;

/// `lot`, `bags` and `of`, in that order of rows.
pub fn large_lots(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(lots
        .with_column(len().alias("of"))
        .filter(col("bags").gt(col("bags").mean()))
        .sort(["bags", "lot"], order)
        .limit(3))
}

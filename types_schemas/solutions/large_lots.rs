// Large lots
//
// Spark runs three jobs here, because its filter cannot hold an aggregate.
// Polars computes `len()` and `mean()` inside the query, and every row sees
// the one value. `[true, false]` says which sort keys are descending: `bags`
// is, and `lot` is not.

use polars::prelude::*;

/// `lot`, `bags` and `of`, with the largest lot first.
pub fn large_lots(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(lots
        .with_column(len().alias("of"))
        .filter(col("bags").gt(col("bags").mean()))
        .sort(["bags", "lot"], order)
        .limit(3))
}

//! The report again, for speed.

use polars::prelude::*;

use crate::queries::since_2025;

/// This third form is for speed, and you can skip it on a first reading. It
/// totals the sales before the join, so the join gets one row for each region
/// instead of one for each sale.
///
/// Polars does not make this change for you. Two regions may share a name, so
/// the rows are totalled once more after the join. An average of averages
/// would be wrong, so the first `agg` keeps a sum and a count, and the second
/// divides them.
///
/// `as_read` is the type that `amount` had in the table. Adding a 128-bit
/// zero widens an integer column and leaves a float column as it is.
/// `strict_cast` narrows the total again, and fails if it does not fit.
pub fn join_aggregate_tuned(
    mut transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let as_read = transactions.collect_schema()?.try_get("amount")?.clone();
    // Add integers in 128 bits, so that no partial sum can overflow.
    let wide = col("amount") + lit(0).cast(DataType::Int128);
    let largest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(transactions
        .filter(since_2025())
        .group_by([col("region_id")])
        .agg([
            len().cast(DataType::Int64).alias("transaction_count"),
            wide.sum().alias("sum"),
            col("amount").count().cast(DataType::Float64).alias("count"),
        ])
        .inner_join(regions, col("region_id"), col("region_id"))
        .group_by([col("region_name")])
        .agg([
            col("transaction_count").sum(),
            col("sum").sum().strict_cast(as_read).alias("total_amount"),
            (col("sum").sum() / col("count").sum()).alias("avg_amount"),
        ])
        .filter(col("total_amount").gt(10_000))
        .sort(["total_amount", "region_name"], largest_first))
}

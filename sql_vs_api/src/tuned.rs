//! The report again, for speed.

use polars::prelude::*;

use crate::queries::since_2025;

/// Polars does not move an aggregate below a join, so do it by hand: total
/// each `region_id`, and the join gets a row for each region in place of one
/// for each sale. Two regions may share a name, so total once more after it.
/// Averages do not add up: carry a sum and a count, and divide last.
pub fn join_aggregate_tuned(
    mut transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let as_read = transactions.collect_schema()?.try_get("amount")?.clone();
    // In 128 bits, only a final total of integers can overflow.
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

//! What runs in an example's place on a user's file.

use polars::prelude::*;
use shared::recipes::sum_or_null;

use crate::queries::since_2025;

/// Fails on a total past 64 bits, as Spark does.
pub fn join_aggregate_api(
    transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let largest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(transactions
        .filter(since_2025())
        .inner_join(regions, col("region_id"), col("region_id"))
        .group_by([col("region_name")])
        .agg([
            len().cast(DataType::Int64).alias("transaction_count"),
            sum_or_null(col("amount")).alias("total_amount"),
            col("amount").mean().alias("avg_amount"),
        ])
        .filter(col("total_amount").gt(10_000))
        .sort(["total_amount", "region_name"], largest_first))
}

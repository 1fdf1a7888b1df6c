//! One row for each group.

use polars::prelude::*;
use shared::recipes::{round_half_up, sum_or_null};

/// `group_by` names the keys and `agg` the columns to compute. A null country
/// is a group like any other.
pub fn totals_by_country(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders.group_by_stable([col("country")]).agg([
        sum_or_null(col("amount")).alias("total_sales"),
        len().cast(DataType::Int64).alias("num_records"),
    ]))
}

/// Several aggregates take one pass. `mean`, `max` and `min` skip nulls, as
/// in Spark. Rounding is where the two differ.
pub fn stats_by_country(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let stats = orders.group_by_stable([col("country")]).agg([
        col("amount").mean().alias("avg_sales"),
        col("amount").max().alias("max_sale"),
        col("amount").min().alias("min_sale"),
    ]);
    let rounded = round_half_up(col("avg_sales"), 2);
    Ok(stats.with_column(rounded.alias("avg_sales")))
}

/// A conditional count needs no `when`: the sum of a test is the number of
/// rows on which it is true.
pub fn high_value_sales(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = col("amount").gt(100).sum().cast(DataType::Int64);
    Ok(orders
        .group_by_stable([col("country")])
        .agg([count.alias("high_value_sales")]))
}

//! One row for each group.

use polars::prelude::*;
use shared::recipes::{checked, round_half_up, sum_or_null};

/// This step finds each country's total and its number of orders. `group_by`
/// takes the keys, and `agg` takes the columns to compute.
///
/// `sum_or_null` is our first recipe. In it, `count()` is the number of values
/// that are not null. The `when` uses that to tell a group with nothing to add
/// from a group whose total really is 0. `checked` guards against overflow,
/// and the next step explains it. If your column has no nulls, plain `sum()`
/// is all that you need.
pub fn totals_by_country(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders.group_by_stable([col("country")]).agg([
        sum_or_null(col("amount")).alias("total_sales"),
        len().cast(DataType::Int64).alias("num_records"),
    ]))
}

/// This step counts each country's orders of more than 100.
///
/// No `when` is needed. In a sum, true counts as 1 and false as 0, so the sum
/// of a test is Spark's `count_if`. Do not use `count()` on a test, because
/// it counts the false rows too.
pub fn high_value_sales(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = col("amount").gt(100).sum().cast(DataType::Int64);
    Ok(orders
        .group_by_stable([col("country")])
        .agg([count.alias("high_value_sales")]))
}

/// This step aggregates only some rows of each group. It finds each country's
/// smallest order among those of more than 100.
///
/// An expression has a `filter` of its own. It applies to this one aggregate,
/// so every country keeps its row, and the other aggregates in the same `agg`
/// still see all the orders.
pub fn filtered_aggregate(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let large = col("amount").filter(col("amount").gt(100));
    Ok(orders
        .group_by_stable([col("country")])
        .agg([large.min().alias("least_large")]))
}

/// This step subtracts one count from another: the orders that have an
/// amount, minus the orders that have none.
///
/// Cast each count to `Int64` before you subtract. A cast afterwards is too
/// late, because it would only convert the wrong number.
pub fn count_difference(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let priced = col("amount").count().cast(DataType::Int64);
    let unpriced = col("amount").is_null().sum().cast(DataType::Int64);
    Ok(orders
        .group_by_stable([col("country")])
        .agg([(priced - unpriced).alias("surplus")]))
}

/// This step computes each country's mean, largest and smallest amount, and
/// rounds the mean to two places.
///
/// `mean` is Spark's `avg`. Like `max` and `min`, it skips nulls in both
/// engines. Only the rounding differs, and the recipe `round_half_up` rounds
/// as Spark does. You can call it without following how it works.
pub fn stats_by_country(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let stats = orders.group_by_stable([col("country")]).agg([
        col("amount").mean().alias("avg_sales"),
        col("amount").max().alias("max_sale"),
        col("amount").min().alias("min_sale"),
    ]);
    let rounded = round_half_up(col("avg_sales"), 2);
    Ok(stats.with_column(rounded.alias("avg_sales")))
}

/// When a sum of integers is too large for 64 bits, Spark stops with an
/// error. Polars wraps around to a negative number and carries on. Few jobs
/// get near that limit, which is about 9.2e18.
///
/// An aggregate inside `select` covers the whole table, like Spark's `agg`
/// with no `groupBy`. `sum_or_null` stops as Spark does, because its sum is
/// inside `checked`. The step before this one shows the code of both.
///
/// `checked(value, compute)` converts the value to 128 bits, which is wide
/// enough, and calls `compute` on it. It then converts the result back with
/// `strict_cast`, which fails if the result does not fit. `compute` is a
/// closure: `|wide| wide.sum()` is Python's `lambda wide: wide.sum()`.
pub fn checked_sum(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders.select([sum_or_null(col("amount")).alias("total_sales")]))
}

/// Here is the sum of the largest 64-bit integer and 1, in both forms:
pub fn past_64_bits() -> PolarsResult<String> {
    let amounts = df!("amount" => [i64::MAX, 1])?.lazy();
    let plain = amounts.clone().select([col("amount").sum()]).collect()?;
    let total = checked(col("amount"), |wide| wide.sum());
    let outcome = match amounts.select([total]).collect() {
        Ok(rows) => rows["amount"].get(0)?.to_string(),
        Err(_) => "an error, as in Spark".to_owned(),
    };
    let wrapped = plain["amount"].get(0)?;
    Ok(format!("plain sum:    {wrapped}\nwith checked: {outcome}"))
}

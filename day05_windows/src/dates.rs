//! The time between one row and another.

use polars::prelude::*;

/// This step counts the days from each customer's first purchase.
///
/// A date minus a date is a duration, and `dt().total_days` turns it into a
/// number, like `datediff`. With `fractional` false, that is a whole number.
/// A date cast to `Int32` is its number of days since 1970, like `unix_date`.
/// Polars cannot subtract a number from a date, so cast the date in this way
/// first.
pub fn days_since_first(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let first = col("date").min().over([col("customer")])?;
    let fractional = false;
    let days = (col("date") - first).dt().total_days(fractional);
    Ok(purchases.with_columns([
        days.alias("days"),
        col("date").cast(DataType::Int32).alias("day_number"),
    ]))
}

/// This step marks each customer's first purchase, and any purchase that
/// comes more than four days after the one before. Such a mark is the start
/// of a streak or a session.
///
/// `fill_null(true)` marks the rows that have no gap to test. The gap is
/// compared with a duration from the chrono library, which also has `hours`,
/// `minutes` and `seconds`. That works for timestamps too, and loses no
/// seconds. Keep the `chrono::` in front, because `Duration` alone is another
/// type, which belongs to Polars. `drop(cols([..]))` removes columns.
///
/// To number the streaks 1, 2, 3, count the marks so far with
/// `col("is_back").cum_sum(false).over(["customer"])?`. `cum_sum` counts true
/// as 1 and false as 0.
pub fn after_a_break(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("date") - col("date").shift(lit(1));
    let is_back = col("gap").gt(lit(chrono::Duration::days(4)));
    Ok(purchases
        .sort(["customer", "date"], Default::default())
        .with_column(gap.over([col("customer")])?.alias("gap"))
        .with_column(is_back.fill_null(true).alias("is_back"))
        .drop(cols(["gap"])))
}

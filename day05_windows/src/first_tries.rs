//! The code that everyone writes first. It is right on tidy data only.

use polars::prelude::*;

/// The sum of nothing but nulls is 0 in Polars, and null in Spark. The exact
/// form is a recipe, a few lines of plain Polars that you can paste. In an
/// exercise, write `use shared::recipes::*;`. The call to `checked` only
/// makes an overflow fail, which the lesson `types_schemas` explains.
pub fn plain_sum(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders.group_by_stable([col("country")]).agg([
        col("amount").sum().alias("total_sales"),
        len().alias("num_records"),
    ]))
}

/// Polars rounds the stored number, which is just under 1.005. Spark rounds
/// the number as it is written.
pub fn plain_round(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let mean = col("amount").mean().round(2, RoundMode::HalfAwayFromZero);
    let countries = orders.group_by_stable([col("country")]);
    Ok(countries.agg([mean.alias("avg_sales")]))
}

/// A country with only null amounts would get 0, so use `sum_or_null`.
pub fn plain_over(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().over([col("country")])?;
    Ok(orders.with_column(total.alias("country_total")))
}

/// `cum_sum` stops at the current row, even if the next has the same date,
/// and gives null where the amount is null.
pub fn plain_cum_sum(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").cum_sum(false).over([col("customer")])?;
    Ok(purchases
        .sort(["customer", "date"], Default::default())
        .with_column(total.alias("running_total")))
}

/// The default method of `rank` is Spark's `dense_rank`, and a null amount
/// gets no rank at all.
pub fn plain_rank(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let options = RankOptions { descending: true, ..Default::default() };
    let rank = col("amount").rank(options, None).over([col("customer")])?;
    Ok(purchases.with_column(rank.alias("rank")))
}

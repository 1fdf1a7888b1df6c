//! The code that everyone writes first. It is right on tidy data only.

use polars::prelude::*;

/// This is the usual way to write a sum. It differs from Spark when a group
/// has nothing but nulls, as FR does below. Polars gives 0 and Spark gives
/// null.
pub fn plain_sum(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders.group_by_stable([col("country")]).agg([
        col("amount").sum().alias("total_sales"),
        len().alias("num_records"),
    ]))
}

/// A filter before the grouping removes whole rows. A country with no large
/// order disappears from the result, and here that is all three.
pub fn filter_first(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders
        .filter(col("amount").gt(100))
        .group_by_stable([col("country")])
        .agg([col("amount").min().alias("least_large")]))
}

/// A count in Polars is unsigned, so it cannot be negative. For FR, 0 - 1
/// wraps around to 4,294,967,295.
pub fn unsigned_counts(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let priced = col("amount").count();
    let unpriced = col("amount").is_null().sum();
    Ok(orders
        .group_by_stable([col("country")])
        .agg([(priced - unpriced).alias("surplus")]))
}

/// A float cannot hold 1.005 exactly, and stores 1.00499... Polars rounds
/// that stored number, and gets 1.0. Spark rounds the number as it is
/// written, and gets 1.01.
pub fn plain_round(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let mean = col("amount").mean().round(2, RoundMode::HalfAwayFromZero);
    let countries = orders.group_by_stable([col("country")]);
    Ok(countries.agg([mean.alias("avg_sales")]))
}

/// `over` takes the columns of `partitionBy`. It can fail, so a `?` follows
/// it. As with any plain sum, a country with only null amounts would get 0.
pub fn plain_over(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().over([col("country")])?;
    Ok(orders.with_column(total.alias("country_total")))
}

/// Each country below has one order, so `high - low` is 0. In Polars, 0.0 /
/// 0.0 is NaN (not a number), and 1.0 / 0.0 is infinity.
pub fn dividing_by_zero(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = col("amount").cast(DataType::Float64);
    let low = amount.clone().min().over([col("country")])?;
    let high = amount.clone().max().over([col("country")])?;
    let scaled = (amount - low.clone()) / (high - low);
    Ok(orders.with_column(scaled.alias("scaled")))
}

/// `cum_sum` adds up the rows so far, like Spark's
/// `rowsBetween(unboundedPreceding, currentRow)`. If `reverse` were true, it
/// would start from the last row.
///
/// But Spark's default frame also includes the later rows of the same date,
/// so in the tables below Spark gives 71 to both purchases of 2 January. And
/// where the amount is null, `cum_sum` gives null, while Spark repeats the
/// total so far.
pub fn plain_cum_sum(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let reverse = false;
    let total = col("amount").cum_sum(reverse).over([col("customer")])?;
    Ok(purchases
        .sort(["customer", "date"], Default::default())
        .with_column(total.alias("running_total")))
}

/// `rolling_sum` counts rows and not days. In the tables below, 2 April has
/// two rows, and the total on the first leaves out the 4 mm of the second.
/// The total for 20 April includes rain that fell 18 days earlier.
pub fn three_rows(rainfall: LazyFrame) -> PolarsResult<LazyFrame> {
    let three_rows = RollingOptionsFixedWindow {
        window_size: 3,
        min_periods: 1,
        ..Default::default()
    };
    let total = col("mm").rolling_sum(three_rows).over([col("city")])?;
    Ok(rainfall
        .sort(["day"], Default::default())
        .with_column(total.alias("three_days")))
}

/// By default, Polars' `rank` is Spark's `dense_rank`, so the 10 is ranked 2
/// and not 3. A null amount gets no rank at all. The `None` is a random seed,
/// which only `RankMethod::Random` uses.
pub fn plain_rank(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let options = RankOptions { descending: true, ..Default::default() };
    let rank = col("amount").rank(options, None).over([col("customer")])?;
    Ok(purchases.with_column(rank.alias("rank")))
}

/// A row with no earlier date has a null gap, so its test is null too. In
/// Spark that row falls through to `otherwise(True)`.
pub fn null_gaps(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("date") - col("date").shift(lit(1));
    let is_back = gap.gt(lit(chrono::Duration::days(4)));
    Ok(purchases
        .sort(["customer", "date"], Default::default())
        .with_column(is_back.over([col("customer")])?.alias("is_back")))
}

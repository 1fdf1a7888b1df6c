//! Every row kept, and a column added.

use polars::prelude::*;
use shared::recipes::*;

/// The same aggregate, followed by `over`, is a window: each order stays,
/// beside its country's total. Compare the rows of `totals_by_country`.
pub fn with_country_total(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = sum_or_null(col("amount")).over([col("country")])?;
    Ok(orders.with_column(total.alias("country_total")))
}

/// A Spark window has a partition, an order and a frame. In Polars, sort for
/// the order and use `over` for the partition. Spark's default frame takes
/// in every row that ties on the order key, so tied rows all get the total
/// of the last of them.
pub fn running_total(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = running_sum(col("amount")).over([col("customer")])?;
    let same_day = [col("customer"), col("date")];
    Ok(by_date(purchases, "customer")
        .with_column(total.alias("running_total"))
        .with_column(col("running_total").last().over(same_day)?))
}

/// Null dates come first, as in Spark. Ties keep the order of the input.
pub fn by_date(rows: LazyFrame, owner: &str) -> LazyFrame {
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    rows.sort([owner, "date"], stable)
}

/// The three ranks differ only on ties: `row_number` gives 1, 2, 3, `rank`
/// gives 1, 1, 3 and `dense_rank` gives 1, 1, 2. A descending sort in Spark
/// puts nulls last; Polars must be told to.
pub fn ranking(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let largest_first = SortMultipleOptions::default()
        .with_order_descending_multi([false, true])
        .with_nulls_last_multi([false, true])
        .with_maintain_order(true);
    let customer = [col("customer")];
    let amount = || col("amount");
    Ok(purchases.sort(["customer", "amount"], largest_first).with_columns([
        row_number(amount()).over(&customer)?.alias("row_number"),
        rank_descending(amount()).over(&customer)?.alias("rank"),
        dense_rank_descending(amount()).over(&customer)?.alias("dense_rank"),
    ]))
}

/// `shift(1)` is `lag` and `shift(-1)` is `lead`, so the change from the row
/// before is `amount - amount.shift(lit(1))`. They count rows, ties or not.
/// The running average has a frame, so tied rows share its last value.
pub fn lag_lead(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let customer = [col("customer")];
    let same_day = [col("customer"), col("date")];
    let amount = || col("amount");
    let average = || col("avg_until_now");
    Ok(by_date(purchases, "customer")
        .with_columns([
            row_number(amount()).over(&customer)?.alias("purchase_num"),
            change(amount()).over(&customer)?.alias("diff_vs_prev"),
            amount().shift(lit(-1)).over(&customer)?.alias("next_amount"),
            running_mean(amount()).over(&customer)?.alias("avg_until_now"),
        ])
        .with_column(average().last().over(same_day)?)
        .with_column(round_half_up(average(), 2).alias("avg_until_now")))
}

/// A value minus the one in the row before.
pub fn change(value: Expr) -> Expr {
    checked(value, |value| value.clone() - value.shift(lit(1)))
}

/// "The latest row for each user" needs no row number in Polars: sort, then
/// keep each customer's last row. Of two on one day, the later in the input
/// wins.
pub fn last_purchase(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(by_date(purchases, "customer")
        .unique_stable(Some(cols(["customer"])), UniqueKeepStrategy::Last))
}

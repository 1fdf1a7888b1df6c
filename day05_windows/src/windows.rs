//! Every row kept, and a column added.

use polars::prelude::*;
use shared::recipes::*;

/// An aggregate followed by `over` is a window. Every order keeps its row,
/// and gets its country's total beside it.
///
/// Any aggregate can go before `over`, including `len()` and a recipe. For
/// short, `over(["country"])` works too. As in Spark, the rows whose key is
/// null form one partition.
pub fn with_country_total(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = sum_or_null(col("amount")).over([col("country")])?;
    Ok(orders.with_column(total.alias("country_total")))
}

/// The result of a window can be used in arithmetic. This step scales each
/// amount from 0, the smallest in its country, to 1, the largest.
///
/// Spark's `try_divide` gives null when the divisor is 0, and its `/` stops
/// with an error. Polars does neither, so test the divisor with `when`.
pub fn scaled_amount(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = col("amount").cast(DataType::Float64);
    let low = amount.clone().min().over([col("country")])?;
    let high = amount.clone().max().over([col("country")])?;
    let spread = high - low.clone();
    let scaled = when(spread.clone().neq(0))
        .then((amount - low) / spread)
        .otherwise(lit(NULL));
    Ok(orders.with_column(scaled.alias("scaled")))
}

/// `over_with_options` is the direct form of `partitionBy(..).orderBy(..)`.
/// This step puts the customer's next cheaper amount beside each purchase.
///
/// `shift(lit(1))` is `lag`: the value from the row before, in the window's
/// order. The rows of the table stay where they were.
///
/// The first two arguments of `over_with_options` are optional, so each is
/// wrapped in `Some`. The order is a pair of the columns and their
/// `SortOptions`, which by default are ascending with nulls first. Write both
/// lists with `vec!`. They must have one type, and in Rust an array of one
/// column and an array of two are different types. Leave the last argument as
/// `Default::default()`, which puts each result on the row that it belongs
/// to, as Spark does.
pub fn ordered_window(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let partition = Some(vec![col("customer")]);
    let order = Some((vec![col("amount")], SortOptions::default()));
    let cheaper = col("amount").shift(lit(1));
    let cheaper =
        cheaper.over_with_options(partition, order, Default::default())?;
    Ok(purchases.with_column(cheaper.alias("cheaper")))
}

/// This step adds up each customer's purchases by date. It shows the other
/// way to order a window: sort the table, and then use plain `over`, which
/// takes the rows as they stand. Do that when you want sorted rows anyway, or
/// when several windows share one order.
///
/// The recipe `running_sum` is `cum_sum`, with each null replaced by the
/// total before it. The second window deals with ties. It gives every row of
/// one customer and date the `last()` total of that date.
pub fn running_total(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = running_sum(col("amount")).over([col("customer")])?;
    let same_day = [col("customer"), col("date")];
    Ok(by_date(purchases, "customer")
        .with_column(total.alias("running_total"))
        .with_column(col("running_total").last().over(same_day)?))
}

/// Sorts by `owner` and then by date, with nulls first, as in Spark.
/// `with_maintain_order(true)` keeps rows that tie in their original order.
pub fn by_date(rows: LazyFrame, owner: &str) -> LazyFrame {
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    rows.sort([owner, "date"], stable)
}

/// This step has four windows with one order: the purchase's number, its
/// change from the one before, the next amount, and the average so far.
///
/// `shift(lit(1))` is `lag`, and `shift(lit(-1))` is `lead`. They give null
/// where the customer has no such row. The average has Spark's default frame,
/// so rows of one date share its `last()` value, as in `running_total`.
///
/// `|| col("amount")` is a closure with no arguments. Each call of `amount()`
/// makes a new expression, which saves writing `clone()`. In the Spark code,
/// `_row` only settles the order of two purchases on one date.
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

/// A favourite interview question is to find the latest row for each user.
/// Polars needs no row number for it: sort, and keep each customer's last
/// row.
///
/// `Some(cols(["customer"]))` tells `unique_stable` to compare only that
/// column, like `dropDuplicates(["customer"])`. `cols` turns the names into a
/// `Selector`, which is Polars' type for a choice of columns. `Last` keeps
/// the last row of each customer, with all its columns, and `First` would
/// keep the first. Null dates sort first, so a row with no date is kept only
/// if the customer has no dated row, as in Spark.
pub fn last_purchase(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(by_date(purchases, "customer")
        .unique_stable(Some(cols(["customer"])), UniqueKeepStrategy::Last))
}

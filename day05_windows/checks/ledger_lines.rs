use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "no sort",
            "Order and partition",
            "Plain over takes the rows in the order in which they arrive. \
             Give over_with_options the order day, id, or sort the table \
             first.",
            |inputs| unsorted(inputs.table("payments")?),
        )
        .mistake(
            "cum_sum on a null",
            "Nulls in sums",
            "cum_sum gives null where the amount is null, and Spark repeats \
             the balance so far. Fill the nulls forward, as running_sum \
             does.",
            |inputs| unfilled(inputs.table("payments")?),
        )
        .mistake(
            "nulls made zero",
            "Nulls in sums",
            "Before the first known amount, Spark's balance is null and not \
             0. Leave the amounts as they are, and fill the nulls forward \
             after cum_sum.",
            |inputs| zero_filled(inputs.table("payments")?),
        )
        .mistake(
            "no id in the order",
            "Order and partition",
            "Ordered by day alone, the payments of one day are added as \
             they arrive. Order by day and then by id.",
            |inputs| by_day_alone(inputs.table("payments")?),
        )
}

fn unsorted(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance = col("amount")
        .cum_sum(false)
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
        .over(["account"])?;
    Ok(payments.with_column(balance.alias("balance")))
}

fn unfilled(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance = col("amount").cum_sum(false).over(["account"])?;
    Ok(payments
        .sort(["day", "id"], Default::default())
        .with_column(balance.alias("balance")))
}

fn zero_filled(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance =
        col("amount").fill_null(0).cum_sum(false).over(["account"])?;
    Ok(payments
        .sort(["day", "id"], Default::default())
        .with_column(balance.alias("balance")))
}

fn by_day_alone(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    unsorted(payments.sort(["day"], stable))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "no sort",
            "Order and partition",
            "A window takes rows in the order of the frame. Sort by day and \
             id first.",
            |inputs| unsorted(inputs.table("payments")?),
        )
        .mistake(
            "cum_sum on a null",
            "Nulls in sums",
            "cum_sum gives null on a null row, where Spark carries the \
             total forward.",
            |inputs| unfilled(inputs.table("payments")?),
        )
        .mistake(
            "nulls made zero",
            "Nulls in sums",
            "Before the first known amount, Spark's total is null, not 0. \
             Fill forward after cum_sum instead.",
            |inputs| zero_filled(inputs.table("payments")?),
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

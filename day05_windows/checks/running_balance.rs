use checker::Check;
use polars::prelude::*;
use shared::recipes::running_sum;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "cum_sum alone",
            "Ties",
            "Spark's default frame includes the later payments of the same \
             day, and repeats the total where an amount is null. cum_sum \
             does neither.",
            |inputs| port(inputs.table("payments")?),
        )
        .mistake(
            "one balance for every account",
            "Ties",
            "last() over the day alone gives every account the balance of \
             whichever account comes last on that day. Take last() over \
             both the account and the day.",
            |inputs| last_of_any_account(inputs.table("payments")?),
        )
}

fn port(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance = col("amount").cum_sum(false).over([col("account")])?;
    Ok(payments
        .sort(["day"], Default::default())
        .with_column(balance.alias("balance")))
}

fn last_of_any_account(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let so_far = running_sum(col("amount")).over(["account"])?;
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    Ok(payments
        .sort(["account", "day"], stable)
        .with_column(so_far.alias("balance"))
        .with_column(col("balance").last().over(["day"])?))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "cum_sum alone",
        "Ties",
        "Spark's default frame includes the later payments of the same day, \
         and repeats the total where an amount is null. cum_sum does \
         neither.",
        |inputs| port(inputs.table("payments")?),
    )
}

fn port(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance = col("amount").cum_sum(false).over([col("account")])?;
    Ok(payments
        .sort(["day"], Default::default())
        .with_column(balance.alias("balance")))
}

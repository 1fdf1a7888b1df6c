use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "cum_sum alone",
        "Ties",
        "Spark's default frame includes every row that ties on the order \
         key, and carries the total past a null. cum_sum does neither.",
        |inputs| port(inputs.table("payments")?),
    )
}

fn port(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance = col("amount").cum_sum(false).over([col("account")])?;
    Ok(payments
        .sort(["day"], Default::default())
        .with_column(balance.alias("balance")))
}

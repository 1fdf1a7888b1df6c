use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "counting a test",
        "Counts",
        "count() counts every value that is not null, so it counts false as \
         well as true. Use sum() on the test, which counts only the true \
         rows.",
        |inputs| count_the_test(inputs.table("payments")?),
    )
}

fn count_the_test(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = || col("amount");
    Ok(payments.group_by(["account"]).agg([
        amount().filter(amount().gt(0)).sum().alias("paid_in"),
        amount().lt(0).count().alias("withdrawals"),
    ]))
}

// Money in and out
//
// Each aggregate has its own condition, so no account is filtered out.
// `filter` keeps the positive amounts for the first sum. The second sum adds
// up a test, which counts the rows on which it is true.
//
// Both skip a null amount. Polars' sum of no values is 0, which is what
// Spark's `otherwise(0)` gives.

use polars::prelude::*;

/// One row for each account, with `paid_in` and `withdrawals`.
pub fn money_in_and_out(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = || col("amount");
    Ok(payments.group_by(["account"]).agg([
        amount().filter(amount().gt(0)).sum().alias("paid_in"),
        amount().lt(0).sum().alias("withdrawals"),
    ]))
}

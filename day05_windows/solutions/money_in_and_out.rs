// Money in and out
//
// Each aggregate carries its own condition, so one pass answers both
// questions and no account drops out. A test on a null is null, which
// `filter` and `sum` both skip. The sum of nothing is 0, as `otherwise(0)`
// makes it in Spark.

use polars::prelude::*;

/// One row for each account, with `paid_in` and `withdrawals`.
pub fn money_in_and_out(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = || col("amount");
    Ok(payments.group_by(["account"]).agg([
        amount().filter(amount().gt(0)).sum().alias("paid_in"),
        amount().lt(0).sum().alias("withdrawals"),
    ]))
}

// Ledger lines
//
// The sort is Spark's `orderBy`, `over` is its `partitionBy`, and `cum_sum`
// is the frame of all rows up to this one. The fill sits inside `over`, so a
// balance never leaks into another account. Later solutions call the sum and
// the fill `running_sum`.

use polars::prelude::*;

/// Each payment, with its account's `balance` just after it.
pub fn ledger_lines(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let balance = col("amount")
        .cum_sum(false)
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
        .over(["account"])?;
    Ok(payments
        .sort(["day", "id"], Default::default())
        .with_column(balance.alias("balance")))
}

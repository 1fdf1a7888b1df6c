// Ledger lines
//
// `over_with_options` takes Spark's `partitionBy` and `orderBy`, and
// `cum_sum` is the frame of all the rows up to this one.
//
// `cum_sum` gives null where the amount is null, so the fill copies the
// previous balance into that row. The fill is inside the window, so it never
// copies a balance from another account. The recipe `running_sum` is this sum
// and fill.

use polars::prelude::*;

/// Each payment, with its account's `balance` just after it.
pub fn ledger_lines(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    let partition = Some(vec![col("account")]);
    let order = Some((vec![col("day"), col("id")], SortOptions::default()));
    let reverse = false;
    let balance = col("amount")
        .cum_sum(reverse)
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
        .over_with_options(partition, order, Default::default())?;
    Ok(payments.with_column(balance.alias("balance")))
}

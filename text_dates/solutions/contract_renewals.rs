// Contract renewals
//
// `offset_by` stops at the end of a short month, as `add_months` does. It
// keeps the type that it gets, so the timestamp becomes a date first.

use polars::prelude::*;

/// `customer`, `renews`, `billed` and `notice`.
pub fn contract_renewals(contracts: LazyFrame) -> PolarsResult<LazyFrame> {
    let span = format_str("{}mo", &[col("months")])?;
    let renews = col("signed").dt().date().dt().offset_by(span);
    Ok(contracts.select([
        col("customer"),
        renews.clone().alias("renews"),
        renews.clone().dt().month_end().alias("billed"),
        renews.dt().offset_by(lit("-14d")).alias("notice"),
    ]))
}

// Contract renewals
//
// `format_str` makes an offset such as `"12mo"` for each row. A month after
// 31 January is the last day of February, in `offset_by` as in `add_months`.
// `offset_by` returns the type that it is given, so `dt().date()` turns the
// timestamp into a date first.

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

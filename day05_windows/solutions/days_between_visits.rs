// Days between visits
//
// `shift(lit(1))` is `lag`, and `shift(lit(-1))` is `lead`. Each gives null
// where the customer has no such visit. Two windows share one order, so the
// table is sorted once. An ascending sort puts nulls first in both engines.
//
// A date minus a date is a duration, and `total_days` turns that into a
// number.

use polars::prelude::*;

/// Each visit, with `days_since` and `next_visit`.
pub fn days_between_visits(visits: LazyFrame) -> PolarsResult<LazyFrame> {
    let previous = col("day").shift(lit(1)).over(["customer"])?;
    let next = col("day").shift(lit(-1)).over(["customer"])?;
    let fractional = false;
    let days_since = (col("day") - previous).dt().total_days(fractional);
    Ok(visits.sort(["day"], Default::default()).with_columns([
        days_since.alias("days_since"),
        next.alias("next_visit"),
    ]))
}

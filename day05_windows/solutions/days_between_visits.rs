// Days between visits
//
// `shift` moves a column down or up and leaves a null at the edge, as `lag`
// and `lead` do. Inside `over`, each customer has edges of their own. An
// ascending sort puts nulls first in both engines.

use polars::prelude::*;

/// Each visit, with `days_since` and `next_visit`.
pub fn days_between_visits(visits: LazyFrame) -> PolarsResult<LazyFrame> {
    let previous = col("day").shift(lit(1)).over(["customer"])?;
    let next = col("day").shift(lit(-1)).over(["customer"])?;
    Ok(visits.sort(["day"], Default::default()).with_columns([
        (col("day") - previous).dt().total_days(false).alias("days_since"),
        next.alias("next_visit"),
    ]))
}

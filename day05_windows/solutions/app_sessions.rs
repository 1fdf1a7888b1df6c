// App sessions
//
// `starts` is true on each tap that starts a session. Its running sum is the
// number of sessions so far, which is the session's number. A customer's
// first tap has no gap, so its test is null, and `fill_null(true)` makes it a
// start.
//
// The gap is compared as a duration, so 30 minutes and one second counts as
// more than 30 minutes. Two taps at the same time have a gap of 0, and stay
// in one session.

use polars::prelude::*;

/// One row for each session of each customer.
pub fn app_sessions(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("tapped") - col("tapped").shift(lit(1));
    let starts = gap.gt(lit(chrono::Duration::minutes(30))).fill_null(true);
    let reverse = false;
    let session = starts.cum_sum(reverse).over(["customer"])?;
    Ok(taps
        .sort(["tapped"], Default::default())
        .with_column(session.alias("session"))
        .group_by(["customer", "session"])
        .agg([col("tapped").min().alias("started"), len().alias("taps")]))
}

// App sessions
//
// A session's number is how many sessions have started so far: a running sum
// of a test. The first tap has a null gap, which counts as a start. Comparing
// durations loses no seconds. A repeated time has a gap of 0, so it stays in
// its twin's session.

use polars::prelude::*;

/// One row for each session of each customer.
pub fn app_sessions(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("tapped") - col("tapped").shift(lit(1));
    let starts = gap.gt(lit(chrono::Duration::minutes(30))).fill_null(true);
    let session = starts.cum_sum(false).over(["customer"])?;
    Ok(taps
        .sort(["tapped"], Default::default())
        .with_column(session.alias("session"))
        .group_by(["customer", "session"])
        .agg([col("tapped").min().alias("started"), len().alias("taps")]))
}

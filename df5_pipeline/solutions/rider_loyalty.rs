// Rider loyalty
//
// A filter on `week` changes which rows the window sees, so Polars will not
// run it before the window. But we know more than Polars does. A rider with a
// trip in week 10 began in week 10 or earlier, so later weeks cannot change
// `since`.
//
// The first filter drops those later weeks, and reaches the scan. The second
// picks week 10 once the window has run.

use polars::prelude::*;

/// The trips of week 10, each with its rider's first week, `since`.
pub fn rider_loyalty(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let since = col("week").min().over(["rider"])?;
    Ok(trips
        .filter(col("week").lt_eq(10))
        .with_column(since.alias("since"))
        .filter(col("week").eq(10)))
}

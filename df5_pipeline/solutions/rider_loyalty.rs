// Rider loyalty
//
// A filter on `week` changes what a window over `rider` sees, so Polars will
// not move it below one. Half of this filter is safe all the same: a rider
// with a trip in week 10 began no later than that. Written first, that half
// reaches the scan. The other half waits until the window has run.

use polars::prelude::*;

/// The trips of week 10, each with its rider's first week, `since`.
pub fn rider_loyalty(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let since = col("week").min().over(["rider"])?;
    Ok(trips
        .filter(col("week").lt_eq(10))
        .with_column(since.alias("since"))
        .filter(col("week").eq(10)))
}

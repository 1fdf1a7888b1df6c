// One bike's history
//
// The optimiser cannot see inside a `map`, so it moves either every filter
// past the function or none. It can see inside an expression. This one
// changes only `bike`, so the test on `week` moves down to the scan, and the
// test on `bike` waits until the code is in capitals.

use polars::prelude::*;

/// The trips of bike E7 from week 10 on, with `bike` in capitals.
pub fn bike_history(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(trips
        .with_column(col("bike").str().to_uppercase())
        .filter(col("bike").eq(lit("E7")).and(col("week").gt_eq(10))))
}

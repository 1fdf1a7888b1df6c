// One bike's history
//
// The optimiser cannot see inside a `map`, so it lets every filter through
// or none. It can see inside an expression: this one changes `bike` alone, so
// the test on `week` goes down to the scan and the test on `bike` waits.

use polars::prelude::*;

/// The trips of bike E7 from week 10 on, with `bike` in capitals.
pub fn bike_history(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(trips
        .with_column(col("bike").str().to_uppercase())
        .filter(col("bike").eq(lit("E7")).and(col("week").gt_eq(10))))
}

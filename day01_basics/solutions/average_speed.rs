// Average speed
//
// Spark's `/` makes floats of two integers. `true_div` does the same, where
// Polars' `/` would drop the fraction. In both engines arithmetic on a null
// gives null.

use polars::prelude::*;

/// Each ride, with its `speed` in metres a minute.
pub fn average_speed(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let speed = col("metres").true_div(col("minutes"));
    Ok(rides.with_column(speed.alias("speed")))
}

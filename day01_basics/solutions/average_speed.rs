// Average speed
//
// Spark's `/` always gives a float, and so does `true_div`. Polars' `/` on
// two integers would drop the fraction, and make 4500 / 24 into 187. In both
// engines, arithmetic on a null gives null.

use polars::prelude::*;

/// Each ride, with its `speed` in metres a minute.
pub fn average_speed(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let speed = col("metres").true_div(col("minutes"));
    Ok(rides.with_column(speed.alias("speed")))
}

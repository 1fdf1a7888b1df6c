// Average speed
//
// Add each ride's `speed` in metres a minute, fraction included. It is null
// if either number is missing. No ride lasts zero minutes.
//
// In Spark:
//
//     return rides.withColumn("speed", F.col("metres") / F.col("minutes"))
//
// The port that looks right, and is not:
//
//     let speed = col("metres") / col("minutes");
//     Ok(rides.with_column(speed.alias("speed")))
//
// rides (Int64, Int64, Int64):
//
//     ride  metres  minutes
//     1     3000    12
//     2     4500    24
//     3     900     8
//
// Expected, in any order (Int64, Int64, Int64, Float64):
//
//     ride  metres  minutes  speed
//     1     3000    12       250.0
//     2     4500    24       187.5
//     3     900     8        112.5
//
// Check: cargo course check average_speed
// Hint:  cargo course hint average_speed

use polars::prelude::*;

/// Each ride, with its `speed` in metres a minute.
pub fn average_speed(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

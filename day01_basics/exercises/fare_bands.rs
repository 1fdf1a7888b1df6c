// Fare bands
//
// Add each ride's `band`: "short" under 30 minutes, "standard" from 30 to
// under 120, and "long" from 120. A ride that has not ended has null minutes,
// and its band is null.
//
// In Spark:
//
//     minutes = F.col("minutes")
//     band = (
//         F.when(minutes < 30, "short")
//         .when(minutes < 120, "standard")
//         .when(minutes >= 120, "long")
//     )
//     return rides.withColumn("band", band)
//
// The port that looks right, and is not:
//
//     let band = when(col("minutes").lt(30))
//         .then("short")
//         .when(col("minutes").lt(120))
//         .then("standard")
//         .when(col("minutes").gt_eq(120))
//         .then("long")
//         .otherwise(lit(NULL));
//     Ok(rides.with_column(band.alias("band")))
//
// rides (Int64, Int64):
//
//     ride  minutes
//     1     12
//     2     45
//     3     200
//
// Expected, in any order (Int64, Int64, String):
//
//     ride  minutes  band
//     1     12       short
//     2     45       standard
//     3     200      long
//
// Check: cargo course check fare_bands
// Hint:  cargo course hint fare_bands

use polars::prelude::*;

/// Each ride, with its fare `band`.
pub fn fare_bands(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

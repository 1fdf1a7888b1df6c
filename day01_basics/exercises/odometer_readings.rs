// Odometer readings
//
// Mechanics type each bike's `km` into a form, so it arrives as text. Convert
// that column to whole numbers. Spaces and tabs around a number are fine, and
// a null stays null. Any other text must stop the job with an error, as it
// does in Spark. That includes a number with a no-break space beside it.
//
// In Spark:
//
//     return readings.withColumn("km", F.col("km").cast("long"))
//
// The port that looks right, and is not:
//
//     let km = col("km").cast(DataType::Int64);
//     Ok(readings.with_column(km))
//
// readings (Int64, String):
//
//     bike  km
//     1     1200
//     2     87
//     3     0
//
// Expected, in any order (Int64, Int64):
//
//     bike  km
//     1     1200
//     2     87
//     3     0
//
// Check: cargo course check odometer_readings
// Hint:  cargo course hint odometer_readings

use polars::prelude::*;

/// The readings, with `km` as a 64-bit integer.
pub fn odometer_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

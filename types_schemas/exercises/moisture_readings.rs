// Moisture readings
//
// The moisture meter reports NaN when it jams. For each lot, give three
// values. `peak` is its highest reading, which is NaN if the meter ever
// jammed. `jams` is its number of NaN readings. `typical` is its average
// reading, with each NaN and each null counted as 11.
//
// In Spark:
//
//     filled = readings.withColumn("filled", F.col("moisture")).fillna(
//         {"filled": 11}
//     )
//     return filled.groupBy("lot").agg(
//         F.max("moisture").alias("peak"),
//         F.count_if(F.isnan("moisture")).alias("jams"),
//         F.avg("filled").alias("typical"),
//     )
//
// readings (Int64, Float64):
//
//     lot  moisture
//     1    10.5
//     1    11.5
//     2    9.0
//
// Expected, in any order (Int64, Float64, Int64, Float64):
//
//     lot  peak  jams  typical
//     1    11.5  0     11.0
//     2    9.0   0     9.0
//
// Check: cargo course check moisture_readings
// Hint:  cargo course hint moisture_readings

use polars::prelude::*;

/// `lot`, `peak`, `jams` and `typical`.
pub fn moisture_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

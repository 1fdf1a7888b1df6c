// Wear on the fleet
//
// Add up the minutes `ridden` on each model of bike. `minutes` is never null.
// A model's name is text, even when it is all digits.
//
// Your plan is checked too. Other reports also use the joined rows, and those
// do not fit in memory. Write them to a file in `folder` with
// `LazyFrame::sink`. The folder exists, and is empty. Then return a lazy
// query that reads only that file.
//
// In Spark:
//
//     hires = trips.join(bikes, "bike").persist(StorageLevel.DISK_ONLY)
//     return hires.groupBy("model").agg(F.sum("minutes").alias("ridden"))
//
// trips (Int64, String, Int64):
//
//     trip  bike  minutes
//     1     E1    30
//     2     E2    12
//     3     E3    8
//     4     E1    5
//
// bikes (String, String):
//
//     bike  model
//     E1    City
//     E2    Cargo
//     E3    City
//
// Expected, in any order (String, Int64):
//
//     model  ridden
//     Cargo  12
//     City   43
//
// Check: cargo course check fleet_wear
// Hint:  cargo course hint fleet_wear

use std::path::Path;

use polars::prelude::*;

/// One row for each `model` that was hired, with the minutes `ridden`.
pub fn fleet_wear(
    trips: LazyFrame,
    bikes: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Plays by device
//
// For each listener, total the `seconds` played on each device, in the three
// columns `phone`, `web` and `car`. If a listener has no known seconds on a
// device, that cell is null. Other devices get no column, but a listener who
// used only those still gets a row.
//
// In Spark:
//
//     return (
//         plays.groupBy("listener")
//         .pivot("device", ["phone", "web", "car"])
//         .sum("seconds")
//     )
//
// plays (String, String, Int64):
//
//     listener  device  seconds
//     Ana       phone   200
//     Ana       phone   100
//     Ana       web     50
//     Ana       car     30
//
// Expected, in any order (String, Int64, Int64, Int64):
//
//     listener  phone  web  car
//     Ana       300    50   30
//
// Check: cargo course check plays_by_device
// Hint:  cargo course hint plays_by_device

use polars::frame::PivotColumnNaming;
use polars::prelude::*;

/// `listener`, `phone`, `web` and `car`.
pub fn plays_by_device(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

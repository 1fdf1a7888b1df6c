// Plays by device
//
// For each listener, total the `seconds` played on the phone, on the web and
// in the car, in a column each. A device with no known seconds is null. Other
// devices get no column, but their listeners keep a row.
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

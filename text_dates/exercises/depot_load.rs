// Depot load
//
// Depots work in shifts of eight hours, which start at 06:00, 14:00 and 22:00
// UTC. For each depot and shift, give the shift's `start` and its number of
// `scans`. Leave out a scan whose time is null.
//
// In Spark:
//
//     shift = F.window("at", "8 hours", startTime="6 hours")
//     counts = scans.groupBy("depot", shift).agg(F.count("*").alias("scans"))
//     return counts.select("depot", "window.start", "scans")
//
// scans (String, Datetime in UTC):
//
//     depot  at
//     Vigo   2024-03-04T06:10:00Z
//     Vigo   2024-03-04T13:00:00Z
//     Vigo   2024-03-05T01:00:00Z
//     Lugo   2024-03-04T15:00:00Z
//
// Expected, in any order (String, Datetime in UTC, Int64):
//
//     depot  start                 scans
//     Lugo   2024-03-04T14:00:00Z  1
//     Vigo   2024-03-04T06:00:00Z  2
//     Vigo   2024-03-04T22:00:00Z  1
//
// Check: cargo course check depot_load
// Hint:  cargo course hint depot_load

use polars::prelude::*;

/// `depot`, `start` and `scans`.
pub fn depot_load(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

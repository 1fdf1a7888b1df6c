// Scan times
//
// The scanners record each time in `millis`, the milliseconds since 1970.
// Give each `parcel`, and that time as text in a column `shown`. Use UTC, and
// the format of `31 Jan 2024 09:05 PM`.
//
// In Spark:
//
//     at = F.timestamp_millis("millis")
//     shown = F.date_format(at, "dd MMM yyyy hh:mm a")
//     return scans.select("parcel", shown.alias("shown"))
//
// scans (Int64, Int64):
//
//     parcel  millis
//     1       1706735100000
//     2       1709197620500
//
// Expected, in any order (Int64, String):
//
//     parcel  shown
//     1       31 Jan 2024 09:05 PM
//     2       29 Feb 2024 09:07 AM
//
// Check: cargo course check scan_times
// Hint:  cargo course hint scan_times

use polars::prelude::*;

/// `parcel`, and its time as text in `shown`.
pub fn scan_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

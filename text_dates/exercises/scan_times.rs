// Scan times
//
// The scanners count `millis` since 1970. Show each scan for the customer, in
// UTC, as `31 Jan 2024 09:05 PM`.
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

/// `parcel`, and the time as it is `shown`.
pub fn scan_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Shift starts
//
// The New York depot writes down when a shift `starts` by the clock on its
// wall. Give the instant, in `utc`. A time that the clock skipped counts as
// an hour later, and one that it showed twice is the earlier.
//
// In Spark:
//
//     utc = F.to_utc_timestamp("starts", "America/New_York")
//     return shifts.select("driver", utc.alias("utc"))
//
// shifts (String, Datetime):
//
//     driver  starts
//     Ana     2024-01-15T06:00:00
//     Ben     2024-07-15T06:00:00
//
// Expected, in any order (String, Datetime in UTC):
//
//     driver  utc
//     Ana     2024-01-15T11:00:00Z
//     Ben     2024-07-15T10:00:00Z
//
// Check: cargo course check shift_starts
// Hint:  cargo course hint shift_starts

use polars::prelude::*;

/// `driver` and `utc`.
pub fn shift_starts(shifts: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

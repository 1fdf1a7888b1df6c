// Shift starts
//
// The New York depot records when each shift `starts`, in local time with no
// zone. Convert that time to UTC, in a column `utc`. When daylight saving
// starts, 02:30 never happens: treat such a time as one hour later. When it
// ends, 01:30 happens twice: take the earlier one.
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

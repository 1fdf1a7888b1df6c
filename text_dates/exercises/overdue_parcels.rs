// Overdue parcels
//
// List the parcels whose `delivered` is null and that were `due` more than
// two days before `today`. Give the number of days that each is `late`. Count
// calendar days in UTC, and ignore the time of day. `today` is text, such as
// `2024-03-10`.
//
// In Spark:
//
//     late = F.datediff(F.to_date(F.lit(today)), "due")
//     waiting = parcels.filter(F.col("delivered").isNull())
//     return waiting.select("parcel", late.alias("late")).filter("late > 2")
//
// parcels (Int64, Datetime in UTC, Datetime in UTC):
//
//     parcel  due                   delivered
//     1       2024-03-01T00:00:00Z  null
//     2       2024-03-01T00:00:00Z  2024-03-02T10:00:00Z
//     3       2024-03-09T00:00:00Z  null
//
// today: "2024-03-10"
//
// Expected, in any order (Int64, Int32):
//
//     parcel  late
//     1       9
//
// Check: cargo course check overdue_parcels
// Hint:  cargo course hint overdue_parcels

use polars::prelude::*;

/// `parcel` and `late`, for the overdue parcels.
pub fn overdue_parcels(
    parcels: LazyFrame,
    today: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Weekly volumes
//
// Count the parcels that were `sent` in each week. Give the date of the
// week's `monday`, its ISO `week` number, and the `count`. Parcels whose time
// is null are counted together, in one more row.
//
// In Spark:
//
//     monday = F.to_date(F.date_trunc("week", "sent")).alias("monday")
//     week = F.weekofyear("sent").alias("week")
//     return parcels.groupBy(monday, week).count()
//
// parcels (Int64, Datetime in UTC):
//
//     parcel  sent
//     1       2024-03-04T09:00:00Z
//     2       2024-03-10T23:59:59Z
//     3       2024-03-11T00:00:00Z
//
// Expected, in any order (Date, Int32, Int64):
//
//     monday      week  count
//     2024-03-04  10    2
//     2024-03-11  11    1
//
// Check: cargo course check weekly_volumes
// Hint:  cargo course hint weekly_volumes

use polars::prelude::*;

/// `monday`, `week` and `count`.
pub fn weekly_volumes(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

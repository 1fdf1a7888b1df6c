// Booking days
//
// The shops write a day as `31.01.2024` and the website as `2024/01/31`,
// always with every digit. Read `booked` into the date `day`. Anything else,
// and a day that does not exist, gives null.
//
// In Spark:
//
//     day = F.coalesce(
//         F.try_to_date("booked", "dd.MM.yyyy"),
//         F.try_to_date("booked", "yyyy/MM/dd"),
//     )
//     return bookings.select("parcel", day.alias("day"))
//
// bookings (Int64, String):
//
//     parcel  booked
//     1       31.01.2024
//     2       2024/02/29
//     3       tomorrow
//
// Expected, in any order (Int64, Date):
//
//     parcel  day
//     1       2024-01-31
//     2       2024-02-29
//     3       null
//
// Check: cargo course check booking_days
// Hint:  cargo course hint booking_days

use polars::prelude::*;

/// `parcel` and `day`.
pub fn booking_days(bookings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

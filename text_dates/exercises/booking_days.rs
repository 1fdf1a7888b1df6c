// Booking days
//
// The shops write a date as `31.01.2024`, and the website writes it as
// `2024/01/31`. Both always use two digits for the day and the month, and
// four for the year. Read `booked` into a date column, `day`. Give null for
// any other text, and for a day that does not exist, such as 30 February.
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

// Service levels
//
// From the scanners' raw log, report how well each service kept its promise.
// First clean the scans:
//
// - Put `code` in capitals, and remove every character except A to Z and 0 to
//   9. Keep the scan only if the code is then two letters and four digits.
//   The two letters are the `service`.
// - Take the spaces off the ends of `event`, and ignore its case.
// - `clock` is Madrid's local time, such as `31/03/2024 02:30`. It is `?` if
//   the time is not known.
//
// Then work out each parcel's trip:
//
// - A trip runs from the code's first `pickup` to its first `delivered`.
//   Leave it out if it lacks either, or if it ends before it starts.
// - Its length is in whole hours, rounded down. Its `month` is that of the
//   pickup, in Madrid.
// - It is late if it takes more hours than its service's `limit` in
//   `promises`. If there is no limit, use 72. No service is listed twice.
//
// For each month and service, give the number of `parcels`, how many were
// `late`, and the hours of the `slowest`.
//
// In Spark:
//
//     zone = "Europe/Madrid"
//     clock = F.try_to_timestamp("clock", F.lit("dd/MM/yyyy HH:mm"))
//     clean = scans.select(
//         F.regexp_replace(F.upper("code"), "[^A-Z0-9]", "").alias("code"),
//         F.lower(F.trim("event")).alias("event"),
//         F.to_utc_timestamp(clock, zone).alias("at"),
//     ).filter(F.col("code").rlike(r"^[A-Z]{2}\d{4}$"))
//
//     def first(event: str) -> Column:
//         return F.min(F.when(F.col("event") == event, F.col("at")))
//
//     seconds = F.unix_timestamp("ended") - F.unix_timestamp("began")
//     local = F.from_utc_timestamp("began", zone)
//     trips = (
//         clean.groupBy("code")
//         .agg(
//             first("pickup").alias("began"), first("delivered").alias("ended")
//         )
//         .filter(F.col("ended") >= F.col("began"))
//         .select(
//             F.date_format(local, "yyyy-MM").alias("month"),
//             F.substring("code", 1, 2).alias("service"),
//             F.floor(seconds / 3600).alias("hours"),
//         )
//     )
//     is_late = F.col("hours") > F.coalesce("limit", F.lit(72))
//     return (
//         trips.join(F.broadcast(promises), "service", "left")
//         .groupBy("month", "service")
//         .agg(
//             F.count("*").alias("parcels"),
//             F.count_if(is_late).alias("late"),
//             F.max("hours").alias("slowest"),
//         )
//         .orderBy("month", "service")
//     )
//
// scans (String, String, String):
//
//     code     event      clock
//     EX-2041  pickup     04/03/2024 09:00
//     ex2041   delivered  05/03/2024 11:30
//     ST 0077  pickup     04/03/2024 09:00
//     ST0077   Delivered  06/03/2024 09:00
//
// promises (String, Int64):
//
//     service  limit
//     EX       24
//
// Expected, in this order (String, String, Int64, Int64, Int64):
//
//     month    service  parcels  late  slowest
//     2024-03  EX       1        1     26
//     2024-03  ST       1        0     48
//
// Check: cargo course check service_levels
// Hint:  cargo course hint service_levels

use polars::prelude::*;

/// `month`, `service`, `parcels`, `late` and `slowest`, sorted by month and
/// then by service.
pub fn service_levels(
    scans: LazyFrame,
    promises: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

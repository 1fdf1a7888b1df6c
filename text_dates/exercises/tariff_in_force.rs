// Tariff in force
//
// Each zone has tariffs, and a tariff applies from the day in `since`. A
// parcel pays the latest tariff of its zone that had begun on or before the
// day it was `sent`. Give every parcel's price in `cents`, or null if no
// tariff had begun. Parcel numbers are unique, and no two tariffs of a zone
// begin on the same day.
//
// In a job of your own you would use Polars' as-of join. The course is built
// without it, so use `join_where` here.
//
// In Spark:
//
//     begun = (parcels.zone == tariffs.zone) & (parcels.sent >= tariffs.since)
//     newest = Window.partitionBy("parcel").orderBy(F.desc("since"))
//     return (
//         parcels.join(tariffs, begun, "left")
//         .withColumn("place", F.row_number().over(newest))
//         .filter("place = 1")
//         .select("parcel", "cents")
//     )
//
// parcels (Int64, String, Date):
//
//     parcel  zone   sent
//     1       north  2024-03-15
//     2       north  2024-08-02
//     3       south  2024-03-15
//
// tariffs (String, Date, Int64):
//
//     zone   since       cents
//     north  2024-07-01  480
//     north  2024-01-01  450
//     south  2024-01-01  390
//
// Expected, in any order (Int64, Int64):
//
//     parcel  cents
//     1       450
//     2       480
//     3       390
//
// Check: cargo course check tariff_in_force
// Hint:  cargo course hint tariff_in_force

use polars::prelude::*;

/// Every `parcel`, with its `cents`.
pub fn tariff_in_force(
    parcels: LazyFrame,
    tariffs: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Tariff in force
//
// A parcel pays the latest tariff of its zone that had begun by the day on
// which it was `sent`. Give every parcel's `cents`, or null if none had
// begun. Each parcel has its own number, and a zone has at most one tariff
// for a day.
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

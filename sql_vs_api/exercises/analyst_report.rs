// An analyst's report
//
// The engineers prepare the data in Rust, and the analysts query it in SQL.
// Build the view `trips` with the DataFrame API. Then run `report`, which is
// the text of an analyst's query.
//
// `trips` has every ride, with the columns `station`, `minutes`, `zone` and
// `late`, in that order. `zone` is the zone of the ride's station, or
// "street" if none is known. `late` is true if the ride took more than 45
// minutes. No station is listed twice.
//
// In Spark:
//
//     trips = (
//         rides.join(stations, "station", "left")
//         .fillna({"zone": "street"})
//         .withColumn("late", F.col("minutes") > 45)
//     )
//     trips.createOrReplaceTempView("trips")
//     return trips.sparkSession.sql(report)
//
// rides (String, Int64):
//
//     station  minutes
//     Market   50
//     Ferry    60
//     Museum   70
//     Market   12
//
// stations (String, String):
//
//     station  zone
//     Market   centre
//     Museum   centre
//     Ferry    harbour
//
// report: "SELECT zone, COUNT(*) AS n FROM trips WHERE late GROUP BY zone"
//
// Expected, in any order (String, Int64):
//
//     zone     n
//     centre   2
//     harbour  1
//
// Check: cargo course check analyst_report
// Hint:  cargo course hint analyst_report

use polars::prelude::*;
use polars::sql::SQLContext;

/// The result of the SQL text `report`, run over the view `trips`.
pub fn analyst_report(
    rides: LazyFrame,
    stations: LazyFrame,
    report: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}

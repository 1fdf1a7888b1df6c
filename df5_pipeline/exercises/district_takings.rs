// Takings by district
//
// Add up the fares taken in each district. A station on a boundary is listed
// under both districts, and its trips count for both. A trip from a station
// that is not listed counts for no district. Every trip has a fare.
//
// Your plan is checked too. The real `trips` has millions of rows, and
// `stations` a few hundred. Tell the join to build its hash table from
// `stations`, so that the trips need never be in memory all at once. Do not
// `collect` the trips.
//
// In Spark:
//
//     placed = trips.join(F.broadcast(stations), "station")
//     return placed.groupBy("district").agg(F.sum("fare").alias("takings"))
//
// trips (Int64, String, Int64):
//
//     trip  station  fare
//     1     Quay     3
//     2     Park     5
//     3     Mill     2
//     4     Quay     4
//
// stations (String, String):
//
//     station  district
//     Quay     Harbour
//     Mill     Harbour
//     Park     North
//
// Expected, in any order (String, Int64):
//
//     district  takings
//     Harbour   9
//     North     5
//
// Check: cargo course check district_takings
// Hint:  cargo course hint district_takings

use polars::prelude::*;

/// One row for each `district` that had a trip, with its `takings`.
pub fn district_takings(
    trips: LazyFrame,
    stations: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

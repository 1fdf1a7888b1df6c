// Docks to refill
//
// You work for a city's bike-hire scheme. The van driver wants the stations
// in the zone "centre" that have fewer than 3 bikes, and how many docks stand
// empty at each. Leave out a station whose `zone` or `bikes` is null.
//
// Translate the DataFrame code into one SQL query.
//
// In Spark:
//
//     short = (F.col("zone") == "centre") & (F.col("bikes") < 3)
//     empty = (F.col("docks") - F.col("bikes")).alias("empty_docks")
//     return stations.filter(short).select("station", empty)
//
// stations (String, String, Int64, Int64):
//
//     station  zone     docks  bikes
//     Market   centre   20     2
//     Museum   centre   12     9
//     Ferry    harbour  10     1
//     Library  centre   8      0
//
// Expected, in any order (String, Int64):
//
//     station  empty_docks
//     Library  8
//     Market   18
//
// Check: cargo course check docks_to_refill
// Hint:  cargo course hint docks_to_refill

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each central `station` that is short of bikes, and its `empty_docks`.
pub fn docks_to_refill(stations: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Riders per station
//
// For each `station`, count its `rides` and its different `riders`. A guest's
// ride has a null rider: it counts as a ride, but adds no rider. Rides with a
// null station form a group of their own.
//
// In Spark:
//
//     return rides.groupBy("station").agg(
//         F.count("*").alias("rides"),
//         F.count_distinct("rider").alias("riders"),
//     )
//
// The port that looks right, and is not:
//
//     let riders = col("rider").n_unique().alias("riders");
//     let counts = [len().alias("rides"), riders];
//     Ok(rides.group_by([col("station")]).agg(counts))
//
// rides (String, String):
//
//     station  rider
//     Park     Ana
//     Park     Ben
//     Quay     Ana
//     Park     Ana
//
// Expected, in any order (String, Int64, Int64):
//
//     station  rides  riders
//     Park     3      2
//     Quay     1      1
//
// Check: cargo course check riders_per_station
// Hint:  cargo course hint riders_per_station

use polars::prelude::*;

/// Each `station`, with its numbers of `rides` and `riders`.
pub fn riders_per_station(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// The longest hire
//
// A city's bike-hire scheme keeps its tables in Parquet files. In this
// lesson, each table reaches you as a lazy scan of its file. Find the
// `longest` hire from each station, in minutes. A dock sometimes uploads a
// trip twice, so the Spark job begins by dropping repeated rows.
//
// Your plan is checked too. The column `route` takes up most of the real
// file, so the scan must read only `station` and `minutes`. Return one lazy
// query, with no `collect`. To see your optimised plan, run the command
// `cargo course run longest_hire --explain`. Its PROJECT line counts the
// columns that are read.
//
// In Spark:
//
//     once = trips.distinct()
//     return once.groupBy("station").agg(F.max("minutes").alias("longest"))
//
// trips (Int64, String, Int64, String):
//
//     trip  station  minutes  route
//     1     Quay     12       Quay-Mill
//     2     Park     45       Park-Quay-Park
//     2     Park     45       Park-Quay-Park
//     3     Quay     30       Quay-Park
//
// Expected, in any order (String, Int64):
//
//     station  longest
//     Park     45
//     Quay     30
//
// Check: cargo course check longest_hire
// Hint:  cargo course hint longest_hire

use polars::prelude::*;

/// One row for each `station`, with its `longest` hire.
pub fn longest_hire(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

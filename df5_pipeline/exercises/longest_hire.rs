// The longest hire
//
// A city's bike-hire scheme keeps its tables in Parquet files, and every
// table in this lesson reaches you as a scan of one. Find the `longest` hire
// from each station, in minutes. A dock sometimes uploads a trip twice, so
// the Spark job begins by dropping repeated rows.
//
// The plan: in the real file, `route` is nearly all of the bytes. Return one
// lazy query, with no `collect`, whose scan reads only `station` and
// `minutes`. Print `query.explain(true)?` to see the plan: PROJECT counts the
// columns read.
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

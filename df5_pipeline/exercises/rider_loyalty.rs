// Rider loyalty
//
// List the trips of week 10. Give each a column `since`: the first week in
// which its rider ever took a bike. All the trips with a null rider count as
// those of one rider.
//
// Your plan is checked too. The file goes on long after week 10, and those
// later trips cannot change the answer. Return one lazy query, with no
// `collect`, whose scan already drops every trip after week 10. In the text
// of `query.explain(true)?`, a filter that has reached the scan is shown as
// SELECTION.
//
// In Spark:
//
//     since = F.min("week").over(Window.partitionBy("rider"))
//     return trips.withColumn("since", since).filter(F.col("week") == 10)
//
// trips (Int64, String, Int64):
//
//     trip  rider  week
//     1     Ana    4
//     2     Ana    10
//     3     Ben    10
//     4     Ben    12
//
// Expected, in any order (Int64, String, Int64, Int64):
//
//     trip  rider  week  since
//     2     Ana    10    4
//     3     Ben    10    10
//
// Check: cargo course check rider_loyalty
// Hint:  cargo course hint rider_loyalty

use polars::prelude::*;

/// The trips of week 10, each with its rider's first week, `since`.
pub fn rider_loyalty(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

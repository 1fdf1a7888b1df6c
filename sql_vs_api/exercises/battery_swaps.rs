// Battery swaps
//
// An electric bike uses 2 points of charge for each kilometre. From this
// morning's `charge` and the `km` ridden since, work out the charge that is
// `remaining`. `swap` is true where that is under 20. If `charge` or `km` is
// null, both results are null.
//
// Spark lets a `SELECT` use an alias that it has just defined, and Polars
// does not. Port the query to Polars SQL. Write the formula only once, in a
// `WITH` clause (a common table expression, or CTE).
//
// In Spark:
//
//     ebikes.createOrReplaceTempView("ebikes")
//     return ebikes.sparkSession.sql("""
//         SELECT bike, charge - 2 * km AS remaining, remaining < 20 AS swap
//         FROM ebikes
//     """)
//
// The port that looks right, and is not:
//
//     let mut context = SQLContext::new();
//     context.register("ebikes", ebikes);
//     context.execute(
//         "SELECT bike, charge - 2 * km AS remaining,
//                 remaining < 20 AS swap
//          FROM ebikes",
//     )
//
// ebikes (Int64, Int64, Int64):
//
//     bike  charge  km
//     11    90      10
//     12    45      15
//     13    30      0
//
// Expected, in any order (Int64, Int64, Boolean):
//
//     bike  remaining  swap
//     11    70         false
//     12    15         true
//     13    30         false
//
// Check: cargo course check battery_swaps
// Hint:  cargo course hint battery_swaps

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each `bike`, its `remaining` charge, and whether to `swap` the battery.
pub fn battery_swaps(ebikes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Night audit
//
// Each night a crew counts the bikes at the stations. `booked` has the number
// `expected` at each station, and `counted` has the number `found`. Put the
// two side by side, with one `station` column. A station that is in only one
// table must still show its name. A row whose station is null matches
// nothing, and is kept.
//
// The port below runs Spark's query as it is. Correct it, in SQL.
//
// In Spark:
//
//     booked.createOrReplaceTempView("booked")
//     counted.createOrReplaceTempView("counted")
//     return booked.sparkSession.sql(
//         "SELECT * FROM booked FULL JOIN counted USING (station)"
//     )
//
// The port that looks right, and is not:
//
//     let mut context = SQLContext::new();
//     context.register("booked", booked);
//     context.register("counted", counted);
//     context.execute("SELECT * FROM booked FULL JOIN counted USING (station)")
//
// booked (String, Int64):
//
//     station  expected
//     Market   12
//     Ferry    4
//     Museum   7
//
// counted (String, Int64):
//
//     station  found
//     Market   11
//     Ferry    4
//
// Expected, in any order (String, Int64, Int64):
//
//     station  expected  found
//     Ferry    4         4
//     Market   12        11
//     Museum   7         null
//
// Check: cargo course check night_audit
// Hint:  cargo course hint night_audit

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each `station` of either list, with its `expected` and `found` bikes.
pub fn night_audit(
    booked: LazyFrame,
    counted: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

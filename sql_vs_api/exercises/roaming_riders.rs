// Roaming riders
//
// Marketing wants the riders who have set off from two or more different
// stations, with the total minutes of all their rides. A ride that began in
// the street has a null station: its minutes count, but it does not count as
// a station. All the rides with a null rider form one group. `minutes` is
// never null.
//
// Translate the SQL into the DataFrame API.
//
// In Spark:
//
//     rides.createOrReplaceTempView("rides")
//     return rides.sparkSession.sql("""
//         SELECT rider, SUM(minutes) AS total_minutes FROM rides
//         GROUP BY rider HAVING COUNT(DISTINCT station) >= 2
//     """)
//
// rides (String, String, Int64):
//
//     rider  station  minutes
//     Ana    Market   10
//     Ben    Ferry    25
//     Ana    Museum   15
//     Cleo   Market   5
//
// Expected, in any order (String, Int64):
//
//     rider  total_minutes
//     Ana    25
//
// Check: cargo course check roaming_riders
// Hint:  cargo course hint roaming_riders

use polars::prelude::*;

/// Each `rider` who used two or more stations, and their `total_minutes`.
pub fn roaming_riders(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

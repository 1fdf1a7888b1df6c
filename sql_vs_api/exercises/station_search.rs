// Station search
//
// On the help desk's page, someone types a station's name, and sees how often
// each rider set off from there. The name must match exactly, whatever
// characters it holds.
//
// Spark passes the text to the query as the parameter `:search`. Polars SQL
// has no parameters, so the port below pastes the text into the query, which
// is unsafe. Keep the counting in SQL, but do not put `search` into the SQL
// text.
//
// In Spark:
//
//     rides.createOrReplaceTempView("rides")
//     query = """
//         SELECT rider, COUNT(*) AS visits FROM rides
//         WHERE station = :search GROUP BY rider
//     """
//     return rides.sparkSession.sql(query, args={"search": search})
//
// The port that looks right, and is not:
//
//     let mut context = SQLContext::new();
//     context.register("rides", rides);
//     context.execute(&format!(
//         "SELECT rider, COUNT(*) AS visits FROM rides
//          WHERE station = '{search}' GROUP BY rider"
//     ))
//
// rides (String, String):
//
//     rider  station
//     Ana    Market
//     Ben    Ferry
//     Ana    Market
//     Cleo   Market
//
// search: "Market"
//
// Expected, in any order (String, Int64):
//
//     rider  visits
//     Ana    2
//     Cleo   1
//
// Check: cargo course check station_search
// Hint:  cargo course hint station_search

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each `rider` who set off from the station `search`, and their `visits`.
pub fn station_search(
    rides: LazyFrame,
    search: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Service queue
//
// The workshop takes three bikes a day: those that have gone longest without
// a service. A bike that has never been serviced has a null date, and goes
// before all others. If two dates are equal, the lower `bike` goes first.
// `bike` is unique, and is never null.
//
// The query in the port below was pasted from Spark, and some bikes are never
// called in. Correct it, in SQL.
//
// In Spark:
//
//     bikes.createOrReplaceTempView("bikes")
//     return bikes.sparkSession.sql("""
//         SELECT bike, serviced_on FROM bikes
//         ORDER BY serviced_on, bike LIMIT 3
//     """)
//
// The port that looks right, and is not:
//
//     let mut context = SQLContext::new();
//     context.register("bikes", bikes);
//     context.execute(
//         "SELECT bike, serviced_on FROM bikes
//          ORDER BY serviced_on, bike LIMIT 3",
//     )
//
// bikes (Int64, Date):
//
//     bike  serviced_on
//     11    2025-03-10
//     12    2025-01-05
//     13    2025-04-22
//     14    2025-02-17
//
// Expected, in this order (Int64, Date):
//
//     bike  serviced_on
//     12    2025-01-05
//     14    2025-02-17
//     11    2025-03-10
//
// Check: cargo course check service_queue
// Hint:  cargo course hint service_queue

use polars::prelude::*;
use polars::sql::SQLContext;

/// The three bikes to service next, the most overdue first.
pub fn service_queue(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

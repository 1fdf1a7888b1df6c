// App sessions
//
// The app logs every tap. A customer's first tap starts a session, and so
// does any tap more than 30 minutes after their previous one, even by a
// second. Report each session: `customer`, `session` (1, 2, 3 for each
// customer), when it `started`, and its number of `taps`. Times can repeat,
// and are never null.
//
// In Spark:
//
//     by_time = Window.partitionBy("customer").orderBy("tapped")
//     gap = F.col("tapped") - F.lag("tapped").over(by_time)
//     starts = F.when(gap <= F.expr("INTERVAL 30 MINUTES"), 0).otherwise(1)
//     return (
//         taps.withColumn("starts", starts)
//         .withColumn("session", F.sum("starts").over(by_time))
//         .groupBy("customer", "session")
//         .agg(F.min("tapped").alias("started"), F.count("*").alias("taps"))
//     )
//
// taps (String, Datetime):
//
//     customer  tapped
//     Ana       2024-03-01T09:00:00
//     Ana       2024-03-01T09:10:00
//     Ben       2024-03-01T09:15:00
//     Ana       2024-03-01T13:00:00
//
// Expected, in any order (String, Int64, Datetime, Int64):
//
//     customer  session  started              taps
//     Ana       1        2024-03-01T09:00:00  2
//     Ana       2        2024-03-01T13:00:00  1
//     Ben       1        2024-03-01T09:15:00  1
//
// Check: cargo course check app_sessions
// Hint:  cargo course hint app_sessions

use polars::prelude::*;

/// One row for each session of each customer.
pub fn app_sessions(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

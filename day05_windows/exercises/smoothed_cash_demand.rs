// Smoothed cash demand
//
// To plan refills, add `smoothed`: the mean of what a cash machine paid out
// in this reading and the two before it. A machine has at most one reading a
// day. For its first two readings, average the ones that exist. A null
// reading counts as one of the three, but is left out of the mean.
//
// In Spark:
//
//     recent = Window.partitionBy("machine").orderBy("day").rowsBetween(-2, 0)
//     return readings.withColumn("smoothed", F.avg("paid").over(recent))
//
// readings (String, Date, Int64):
//
//     machine  day         paid
//     Mall     2024-03-01  100
//     Mall     2024-03-02  200
//     Mall     2024-03-03  600
//     Mall     2024-03-04  100
//     Pier     2024-03-01  50
//
// Expected, in any order (String, Date, Int64, Float64):
//
//     machine  day         paid  smoothed
//     Mall     2024-03-01  100   100.0
//     Mall     2024-03-02  200   150.0
//     Mall     2024-03-03  600   300.0
//     Mall     2024-03-04  100   300.0
//     Pier     2024-03-01  50    50.0
//
// Check: cargo course check smoothed_cash_demand
// Hint:  cargo course hint smoothed_cash_demand

use polars::prelude::*;

/// Each reading, with the `smoothed` mean of the last three.
pub fn smoothed_cash_demand(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

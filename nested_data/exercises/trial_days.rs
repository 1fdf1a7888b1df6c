// Trial days
//
// A free trial runs for so many `days`, from 1 to 7, the first of them being
// `start`. Count the `trials` that run on each `day`. A trial that lacks
// either value runs on none.
//
// In Spark:
//
//     last = F.date_add("start", F.col("days").cast("int") - 1)
//     days = trials.select(F.explode(F.sequence("start", last)).alias("day"))
//     return days.groupBy("day").agg(F.count("*").alias("trials"))
//
// trials (Date, Int64):
//
//     start       days
//     2024-03-01  3
//     2024-03-03  2
//
// Expected, in any order (Date, Int64):
//
//     day         trials
//     2024-03-01  1
//     2024-03-02  1
//     2024-03-03  2
//     2024-03-04  1
//
// Check: cargo course check trial_days
// Hint:  cargo course hint trial_days

use polars::prelude::*;

/// `day` and `trials`, for the days that have any.
pub fn trial_days(trials: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

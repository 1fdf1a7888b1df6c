// Trial days
//
// A free trial begins on its `start` and lasts a number of `days`, from 1 to
// 7. So a trial of 3 days from 1 March runs on 1, 2 and 3 March. For each
// `day`, count the `trials` that are running. Leave out a trial whose start
// or length is null.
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

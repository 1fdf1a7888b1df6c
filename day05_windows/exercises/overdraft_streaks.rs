// Overdraft streaks
//
// The bank charges for each unbroken run of calendar days on which an account
// is below zero. Report each run: `account`, `first_day`, `last_day` and its
// number of `days`. An account has at most one row a day, and days are never
// null. A missing day or a null balance ends a run.
//
// In Spark:
//
//     by_day = Window.partitionBy("account").orderBy("day")
//     run = F.date_sub("day", F.row_number().over(by_day))
//     return (
//         balances.filter(F.col("balance") < 0)
//         .withColumn("run", run)
//         .groupBy("account", "run")
//         .agg(
//             F.min("day").alias("first_day"),
//             F.max("day").alias("last_day"),
//             F.count("*").alias("days"),
//         )
//         .drop("run")
//     )
//
// balances (String, Date, Int64):
//
//     account  day         balance
//     A        2024-03-01  -10
//     A        2024-03-02  -25
//     A        2024-03-03  40
//     A        2024-03-04  -5
//     B        2024-03-01  80
//
// Expected, in any order (String, Date, Date, Int64):
//
//     account  first_day   last_day    days
//     A        2024-03-01  2024-03-02  2
//     A        2024-03-04  2024-03-04  1
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check overdraft_streaks
// Hint:  cargo course hint overdraft_streaks

use polars::prelude::*;
use shared::recipes::*;

/// One row for each run of overdrawn days.
pub fn overdraft_streaks(balances: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

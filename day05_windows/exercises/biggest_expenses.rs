// Biggest expenses
//
// The monthly letter lists each account's two biggest expenses, and never
// more than two. Between equal amounts, the lower `id` wins. Ids are unique.
// A null amount counts as the smallest. Return the rows in order of account,
// and within an account put the winning expense first.
//
// In Spark:
//
//     order = [F.desc("amount"), F.asc("id")]
//     biggest_first = Window.partitionBy("account").orderBy(*order)
//     return (
//         expenses.withColumn("n", F.row_number().over(biggest_first))
//         .filter(F.col("n") <= 2)
//         .drop("n")
//         .orderBy("account", *order)
//     )
//
// expenses (Int64, String, Int64):
//
//     id  account  amount
//     1   A        20
//     2   A        600
//     3   B        45
//     4   A        75
//
// Expected, in this order (Int64, String, Int64):
//
//     id  account  amount
//     2   A        600
//     4   A        75
//     3   B        45
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check biggest_expenses
// Hint:  cargo course hint biggest_expenses

use polars::prelude::*;
use shared::recipes::*;

/// At most two expenses of each account, biggest first.
pub fn biggest_expenses(expenses: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

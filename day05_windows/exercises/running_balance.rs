// Running balance
//
// A bank statement shows, beside each payment, the balance at the end of that
// payment's day. A payment whose amount is not known yet leaves the balance
// as it was. Add the column `balance`.
//
// In Spark:
//
//     so_far = Window.partitionBy("account").orderBy("day")
//     return payments.withColumn("balance", F.sum("amount").over(so_far))
//
// The port that looks right, and is not:
//
//     let balance = col("amount").cum_sum(false).over([col("account")])?;
//     Ok(payments
//         .sort(["day"], Default::default())
//         .with_column(balance.alias("balance")))
//
// payments (String, Date, Int64):
//
//     account  day         amount
//     A        2024-03-01  100
//     B        2024-03-01  50
//     A        2024-03-04  -30
//
// Expected, in any order (String, Date, Int64, Int64):
//
//     account  day         amount  balance
//     A        2024-03-01  100     100
//     A        2024-03-04  -30     70
//     B        2024-03-01  50      50
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check running_balance
// Hint:  cargo course hint running_balance

use polars::prelude::*;
use shared::recipes::*;

/// Each payment, with its account's `balance` at the end of that day.
pub fn running_balance(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

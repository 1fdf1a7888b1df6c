// Share of spending
//
// The app draws a pie of each account's spending. Add `share`: the row's
// amount as a fraction of its account's total, not rounded. The share is null
// if the amount is null, or if refunds bring the total to 0.
//
// In Spark:
//
//     total = F.sum("amount").over(Window.partitionBy("account"))
//     return spending.withColumn("share", F.try_divide("amount", total))
//
// spending (String, String, Int64):
//
//     account  category  amount
//     A        rent      600
//     A        food      200
//     B        food      90
//     B        travel    60
//
// Expected, in any order (String, String, Int64, Float64):
//
//     account  category  amount  share
//     A        food      200     0.25
//     A        rent      600     0.75
//     B        food      90      0.6
//     B        travel    60      0.4
//
// Check: cargo course check share_of_spending
// Hint:  cargo course hint share_of_spending

use polars::prelude::*;

/// Each row, with its `share` of the account's total.
pub fn share_of_spending(spending: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

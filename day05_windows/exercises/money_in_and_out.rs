// Money in and out
//
// You are the analyst of a small bank. For each account, report `paid_in`,
// the total of its positive amounts, and `withdrawals`, the number of its
// negative amounts. Every account gets a row, with 0 where it has no such
// amounts. A null amount is neither positive nor negative.
//
// In Spark:
//
//     amount = F.col("amount")
//     return payments.groupBy("account").agg(
//         F.sum(F.when(amount > 0, amount).otherwise(0)).alias("paid_in"),
//         F.count(F.when(amount < 0, 1)).alias("withdrawals"),
//     )
//
// payments (String, Int64):
//
//     account  amount
//     A        100
//     A        -30
//     A        20
//     B        50
//     B        -5
//     B        -10
//
// Expected, in any order (String, Int64, Int64):
//
//     account  paid_in  withdrawals
//     A        120      1
//     B        50       2
//
// Check: cargo course check money_in_and_out
// Hint:  cargo course hint money_in_and_out

use polars::prelude::*;

/// One row for each account, with `paid_in` and `withdrawals`.
pub fn money_in_and_out(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Fees billed
//
// A fee is null until billing has priced it. Report each account's total as
// `billed`, leaving out the nulls. An account with no priced fee yet gets
// null: 0 would tell the customer that they owe nothing. Fees that were
// waived or refunded can add up to a real 0.
//
// In Spark:
//
//     return fees.groupBy("account").agg(F.sum("fee").alias("billed"))
//
// fees (String, Int64):
//
//     account  fee
//     A        5
//     A        3
//     B        2
//     B        null
//
// Expected, in any order (String, Int64):
//
//     account  billed
//     A        8
//     B        2
//
// Check: cargo course check fees_billed
// Hint:  cargo course hint fees_billed

use polars::prelude::*;

/// One row for each account, with the total `billed`.
pub fn fees_billed(fees: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

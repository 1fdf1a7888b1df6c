// Stocktake gaps
//
// After the stocktake, list each book for which the `ledger` and the count
// disagree. A book that is in only one table disagrees too, and has null for
// the other number. Neither table repeats an `isbn` or holds a null.
//
// In Spark:
//
//     both = ledger.join(counted, "isbn", "full")
//     return both.filter(~F.col("expected").eqNullSafe(F.col("found")))
//
// The port that looks right, and is not:
//
//     Ok(ledger
//         .full_join(counted, col("isbn"), col("isbn"))
//         .filter(col("expected").neq_missing(col("found")))
//         .select([col("isbn"), col("expected"), col("found")]))
//
// ledger (String, Int64):
//
//     isbn  expected
//     B1    5
//     B2    3
//     B3    8
//
// counted (String, Int64):
//
//     isbn  found
//     B1    5
//     B2    2
//     B3    9
//
// Expected, in any order (String, Int64, Int64):
//
//     isbn  expected  found
//     B2    3         2
//     B3    8         9
//
// Check: cargo course check stocktake_gaps
// Hint:  cargo course hint stocktake_gaps

use polars::prelude::*;

/// `isbn`, `expected` and `found` wherever the two numbers differ.
pub fn stocktake_gaps(
    ledger: LazyFrame,
    counted: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

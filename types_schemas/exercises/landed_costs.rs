// Landed costs
//
// Update `cents` to what each lot costs on reaching the warehouse. Add 900
// for each bag, then add 500 for customs, and then raise the result to at
// least 5000. If the result is null, it becomes 5000 too. Finally add a
// column `margin`, which is the new `cents` minus 120 for each bag.
//
// In Spark:
//
//     steps = [
//         ("cents", "cents + 900 * bags"),
//         ("cents", "cents + 500"),
//         ("cents", "greatest(cents, 5000)"),
//     ]
//     for name, formula in steps:
//         lots = lots.withColumn(name, F.expr(formula))
//     return lots.selectExpr("*", "cents - 120 * bags AS margin")
//
// lots (Int64, Int64):
//
//     bags  cents
//     40    250000
//     2     1000
//
// Expected, in any order (Int64, Int64, Int64):
//
//     bags  cents   margin
//     2     5000    4760
//     40    286500  281700
//
// Check: cargo course check landed_costs
// Hint:  cargo course hint landed_costs

use polars::prelude::*;

/// `bags`, the changed `cents`, and `margin`.
pub fn landed_costs(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

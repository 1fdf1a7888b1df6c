// Landed costs
//
// Work out what each lot costs at the warehouse, in `cents`. Add 900 a bag
// for freight, then 500 for customs, then raise the result to at least 5000.
// A cost that is not known becomes 5000 too. Last, add the `margin`, which is
// the final cost less 120 for each bag.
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

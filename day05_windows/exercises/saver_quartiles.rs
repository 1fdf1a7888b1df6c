// Saver quartiles
//
// Marketing splits the savers into four groups, with the highest balances
// first and null balances last. Equal balances go in order of `account`,
// which is unique. Add `quartile`, from 1 to 4. The groups are as equal in
// size as possible, and the first ones take the spare rows. So six savers
// split into 2, 2, 1 and 1, and two savers get quartiles 1 and 2.
//
// In Spark:
//
//     richest_first = Window.orderBy(F.desc("balance"), "account")
//     return savers.withColumn("quartile", F.ntile(4).over(richest_first))
//
// savers (String, Int64):
//
//     account  balance
//     A        900
//     B        40
//     C        700
//     D        15
//     E        300
//     F        820
//     G        60
//     H        5
//
// Expected, in any order (String, Int64, Int32):
//
//     account  balance  quartile
//     A        900      1
//     B        40       3
//     C        700      2
//     D        15       4
//     E        300      2
//     F        820      1
//     G        60       3
//     H        5        4
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check saver_quartiles
// Hint:  cargo course hint saver_quartiles

use polars::prelude::*;
use shared::recipes::*;

/// Each saver, with their `quartile`.
pub fn saver_quartiles(savers: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

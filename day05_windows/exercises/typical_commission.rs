// Typical commission
//
// The price list quotes the mean commission on each currency, rounded to the
// cent, as `typical`. Nulls are left out of the mean. Round as Spark does,
// with a half going away from zero: 0.125 becomes 0.13, and 1.005 becomes
// 1.01. The port below is sometimes wrong by a cent.
//
// In Spark:
//
//     typical = F.round(F.avg("commission"), 2)
//     return exchanges.groupBy("currency").agg(typical.alias("typical"))
//
// The port that looks right, and is not:
//
//     let mean = col("commission").mean();
//     let typical = mean.round(2, RoundMode::default());
//     Ok(exchanges.group_by(["currency"]).agg([typical.alias("typical")]))
//
// exchanges (String, Float64):
//
//     currency  commission
//     USD       1.0
//     USD       2.0
//     USD       2.0
//     JPY       0.75
//
// Expected, in any order (String, Float64):
//
//     currency  typical
//     JPY       0.75
//     USD       1.67
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check typical_commission
// Hint:  cargo course hint typical_commission

use polars::prelude::*;
use shared::recipes::*;

/// One row for each currency, with its `typical` commission.
pub fn typical_commission(exchanges: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

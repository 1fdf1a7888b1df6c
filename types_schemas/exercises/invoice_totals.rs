// Invoice totals
//
// A line costs its `price` times its `kilos`, rounded to two places. Round a
// half away from zero, so 0.025 becomes 0.03. Give the `total` of each
// invoice's costs, which is null if all of them are null.
//
// In Spark:
//
//     cost = F.round(F.col("price") * F.col("kilos"), 2)
//     return lines.groupBy("invoice").agg(F.sum(cost).alias("total"))
//
// lines (Int64, Decimal(10, 2), Decimal(8, 3)):
//
//     invoice  price  kilos
//     1        4.15   60.000
//     1        6.05   12.500
//     2        3.99   1.250
//
// Expected, in any order (Int64, Decimal(27, 2)):
//
//     invoice  total
//     1        324.63
//     2        4.99
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check invoice_totals
// Hint:  cargo course hint invoice_totals

use polars::prelude::*;
use shared::recipes::*;

/// `invoice`, and `total` with two places.
pub fn invoice_totals(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

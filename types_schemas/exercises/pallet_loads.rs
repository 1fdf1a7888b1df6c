// Pallet loads
//
// `bags` and `grams` are 32-bit integers, and a return has negative bags.
// Give the `weight`, which is their product and must fail if it does not fit
// 32 bits. Give too the full `pallets` of 12 bags and the `loose` bags left
// over, both with the sign of `bags`.
//
// In Spark:
//
//     return lots.selectExpr(
//         "bags * grams AS weight",
//         "bags div 12 AS pallets",
//         "bags % 12 AS loose",
//     )
//
// lots (Int32, Int32):
//
//     bags  grams
//     40    60000
//     24    69000
//
// Expected, in any order (Int32, Int64, Int32):
//
//     weight   pallets  loose
//     1656000  2        0
//     2400000  3        4
//
// Check: cargo course check pallet_loads
// Hint:  cargo course hint pallet_loads

use polars::prelude::*;

/// `weight`, `pallets` and `loose`.
pub fn pallet_loads(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

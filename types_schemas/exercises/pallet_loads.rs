// Pallet loads
//
// `bags` and `grams` are 32-bit integers, and `bags` is negative for a
// returned lot. The `weight` is `bags` times `grams`, and the query must fail
// if that does not fit in 32 bits. Also give the number of full `pallets` of
// 12 bags, and the `loose` bags that are left over. Both have the sign of
// `bags`, so -25 bags are -2 pallets and -1 loose.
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

// Combined takings
//
// Stack the sales of the `shop` and of the `web` site, matching columns by
// name. Keep every row. A column that one table lacks is null in its rows.
// The shop's columns come first. The shop records whole pounds and the site
// fractions, so `pounds` becomes a float.
//
// In Spark:
//
//     return shop.unionByName(web, allowMissingColumns=True)
//
// shop (String, Int64, Int64):
//
//     isbn  pounds  till
//     B1    8       1
//     B2    6       2
//
// web (Float64, Boolean, String):
//
//     pounds  gift   isbn
//     7.5     true   B1
//     12.25   false  B3
//
// Expected, in any order (String, Float64, Int64, Boolean):
//
//     isbn  pounds  till  gift
//     B1    7.5     null  true
//     B1    8.0     1     null
//     B2    6.0     2     null
//     B3    12.25   null  false
//
// Check: cargo course check combined_takings
// Hint:  cargo course hint combined_takings

use polars::prelude::*;

/// All sales: `isbn`, `pounds`, `till` and `gift`.
pub fn combined_takings(
    shop: LazyFrame,
    web: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Stock upsert
//
// Apply the `changes` to the `stock`.
//
// - If a `sku` has several changes, only the one with the highest `seq`
//   counts. `seq` is never null, and never repeats.
// - A change whose `kind` is "delete" removes its sku. Any other change sets
//   the sku's `units`, and adds the sku if it is new.
// - Ignore a change whose sku is null. A row of stock whose sku is null
//   stays.
//
// In Spark:
//
//     newest = Window.partitionBy("sku").orderBy(F.desc("seq"))
//     latest = (
//         changes.dropna(subset="sku")
//         .withColumn("place", F.row_number().over(newest))
//         .filter("place = 1")
//         .cache()
//     )
//     kept = latest.filter(~F.col("kind").eqNullSafe("delete"))
//     untouched = stock.join(latest, "sku", "left_anti")
//     return untouched.unionByName(kept.select("sku", "units"))
//
// stock (String, Int64):
//
//     sku  units
//     F12  40
//     R07  25
//     M01  9
//
// changes (Int64, String, String, Int64):
//
//     seq  sku  kind    units
//     1    F12  set     37
//     2    I03  set     10
//     3    M01  delete  null
//
// Expected, in any order (String, Int64):
//
//     sku  units
//     F12  37
//     I03  10
//     R07  25
//
// Check: cargo course check stock_upsert
// Hint:  cargo course hint stock_upsert

use polars::prelude::*;

/// The new stock: `sku` and `units`.
pub fn stock_upsert(
    stock: LazyFrame,
    changes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

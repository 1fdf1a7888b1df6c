// Lot keys
//
// Add each lot's `key`, which is the MD5 hash, in hexadecimal, of text such
// as `la cima:2023`. That text is the farm in lower case, a colon, and the
// harvest year. Leave out a part that is null, and the colon with it.
//
// Then add `audit`, which is true if the key starts with 0, 1, 2 or 3. That
// picks the same sample of lots on every run.
//
// In Spark:
//
//     key = F.md5(F.concat_ws(":", F.lower("farm"), "harvest"))
//     keyed = lots.withColumn("key", key)
//     return keyed.withColumn("audit", F.col("key").rlike("^[0-3]"))
//
// lots (String, Int64):
//
//     farm     harvest
//     La Cima  2023
//     Kilele   2024
//
// Expected, in any order (String, Int64, String, Boolean):
//
//     farm     harvest  key                               audit
//     Kilele   2024     b6e4cde24dee197f8d4c5012b74a01c9  false
//     La Cima  2023     d069ea21440221a43fea75e84b1a31c6  false
//
// `use shared::recipes::*` below brings in the recipes, which are in
// shared/src/recipes.rs. One of them may help here.
//
// Check: cargo course check lot_keys
// Hint:  cargo course hint lot_keys

use polars::prelude::*;
use sha2::Digest;
use shared::recipes::*;

/// Every lot, with `key` and `audit` at the end.
pub fn lot_keys(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

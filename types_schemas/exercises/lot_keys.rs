// Lot keys
//
// The warehouse knows a lot by its `key`: the MD5, in hexadecimal, of its
// farm in lower case, a colon, and its harvest year. A missing part is left
// out, with its colon. A lot is picked for `audit` if its key starts with a
// digit from 0 to 3, a sample that is the same on every run.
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

// Range archive
//
// `folder` holds a folder `range`, with a Parquet file of products for each
// year. The older files have the columns `sku` and `cents`, and the newer
// ones also have `pot`. Read them all as one table. Where a file has no
// `pot`, it is null.
//
// In Spark:
//
//     merged = spark.read.option("mergeSchema", True).parquet(f"{folder}/range")
//     return merged.select("sku", "cents", "pot")
//
// folder/range/2022.parquet (String, Int64):
//
//     sku  cents
//     F12  400
//
// folder/range/2024.parquet (String, String, Int64):
//
//     pot  sku  cents
//     2 L  F12  450
//
// Expected, in any order (String, Int64, String):
//
//     sku  cents  pot
//     F12  400    null
//     F12  450    2 L
//
// Check: cargo course check range_archive
// Hint:  cargo course hint range_archive

use std::path::Path;

use polars::prelude::*;

/// The rows of every file: `sku`, `cents` and `pot`.
pub fn range_archive(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}

// Price publication
//
// Replace everything in `out` with the new `prices`, as Parquet, with `cents`
// as an integer. If some text in `cents` is no integer, fail, and leave `out`
// as it was. The text has no spaces.
//
// In Spark:
//
//     typed = prices.withColumn("cents", F.col("cents").cast("long"))
//     typed.write.parquet(f"{folder}/new")
//     shutil.rmtree(f"{folder}/out")
//     Path(folder, "new").rename(f"{folder}/out")
//
// prices (String, String):
//
//     sku  cents
//     F12  450
//     R07  1200
//
// folder/out/part-00000-c000.parquet (String, Int64):
//
//     sku  cents
//     F12  400
//
// Expected in the files, in any order (String, String, Int64):
//
//     folder  sku  cents
//     out     F12  450
//     out     R07  1200
//
// Check: cargo course check price_publication
// Hint:  cargo course hint price_publication

use std::path::Path;

use polars::prelude::*;

/// Replaces `out`, or fails and changes nothing.
pub fn price_publication(
    prices: LazyFrame,
    folder: &Path,
) -> PolarsResult<()> {
    todo!()
}

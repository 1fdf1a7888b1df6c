// Price publication
//
// The folder `out`, inside `folder`, holds the published prices. Replace
// everything in it with the new `prices`, as Parquet. `cents` comes as text,
// with no spaces: write it as an integer. If any of that text is not an
// integer, return an error, and leave `out` as it was.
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

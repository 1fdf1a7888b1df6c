// Nightly append
//
// Add tonight's `batch` to the Parquet files in `out`, and keep what is
// there. `run` is a name that no earlier run has had. On the first night
// there is no `out`.
//
// In Spark:
//
//     batch.write.mode("append").parquet(f"{folder}/out")
//
// batch (String, Int64):
//
//     item  units
//     rose  12
//
// run: "2024-03-02"
//
// folder/out/2024-03-01.parquet (String, Int64):
//
//     item  units
//     fern  3
//
// Expected in the files, in any order (String, String, Int64):
//
//     folder  item  units
//     out     fern  3
//     out     rose  12
//
// Check: cargo course check nightly_append
// Hint:  cargo course hint nightly_append

use std::path::Path;

use polars::prelude::*;

/// Adds one file to `out`.
pub fn nightly_append(
    batch: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    todo!()
}

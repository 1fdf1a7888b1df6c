// Nightly append
//
// The folder `out`, inside `folder`, holds a table as Parquet files. Add
// tonight's `batch` to it, and keep the rows that are there. `run` is
// tonight's name, and no earlier run has had it. On the first night, `out`
// does not exist.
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

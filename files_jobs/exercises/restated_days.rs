// Restated days
//
// The folder `out`, inside `folder`, holds a Parquet table that is
// partitioned by `day`. `restated` has corrected rows for some days. Replace
// all the rows of those days, and leave the other days alone. `day` must be
// only in the folders' names, and not in the files. `out` may not exist yet.
//
// In Spark:
//
//     (
//         restated.repartition("day")
//         .write.partitionBy("day")
//         .mode("overwrite")
//         .option("partitionOverwriteMode", "dynamic")
//         .parquet(f"{folder}/out")
//     )
//
// restated (Date, String, Int64):
//
//     day         item  units
//     2024-03-02  rose  10
//     2024-03-03  ivy   1
//
// folder/out/day=2024-03-01/part-00000.parquet (String, Int64):
//
//     item  units
//     fern  3
//
// folder/out/day=2024-03-02/part-00000.parquet (String, Int64):
//
//     item  units
//     rose  12
//
// Expected in the files, in any order (String, String, Int64):
//
//     folder              item  units
//     out/day=2024-03-01  fern  3
//     out/day=2024-03-02  rose  10
//     out/day=2024-03-03  ivy   1
//
// Check: cargo course check restated_days
// Hint:  cargo course hint restated_days

use std::path::Path;

use polars::prelude::*;

/// Replaces the folders in `out` of the days that `restated` has.
pub fn restated_days(restated: LazyFrame, folder: &Path) -> PolarsResult<()> {
    todo!()
}

// Restated days
//
// `out` holds Parquet, partitioned by `day`. Replace the days that `restated`
// has rows for, and leave the other days alone. The files do not hold `day`.
// `out` may not exist yet.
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

/// Replaces some folders of `out`.
pub fn restated_days(restated: LazyFrame, folder: &Path) -> PolarsResult<()> {
    todo!()
}

// Incremental load
//
// Append to `out` the orders of `landing` that it lacks, in a file named
// after the `run`. Orders come up to two days late: look only at those whose
// `day` is at most two days before the latest in `out`, or at all of them if
// `out` has no day. An `order` number is never null, and is in each table
// once.
//
// In Spark:
//
//     loaded = spark.read.parquet(f"{folder}/out")
//     mark = loaded.agg(F.date_sub(F.max("day"), 2).alias("mark"))
//     recent = landing.crossJoin(mark).filter("mark IS NULL OR day >= mark")
//     new = recent.drop("mark").join(loaded, "order", "left_anti")
//     new.write.mode("append").parquet(f"{folder}/out")
//
// landing (Int64, Date):
//
//     order  day
//     1      2024-03-04
//     2      2024-03-05
//
// run: "second"
//
// folder/out/first.parquet (Int64, Date):
//
//     order  day
//     1      2024-03-04
//
// Expected in the files, in any order (String, Int64, Date):
//
//     folder  order  day
//     out     1      2024-03-04
//     out     2      2024-03-05
//
// Check: cargo course check incremental_load
// Hint:  cargo course hint incremental_load

use std::path::Path;

use polars::prelude::*;

/// Adds one file to `out`, which exists.
pub fn incremental_load(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    todo!()
}

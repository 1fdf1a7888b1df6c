// Incremental load
//
// The folder `out`, inside `folder`, holds the orders that have been loaded,
// as Parquet. Add the orders of `landing` that are not there yet, in one file
// named after the `run`.
//
// Orders arrive up to two days late. So if the latest `day` in `out` is 4
// March, look only at the orders of 2 March or later. If `out` has no day at
// all, look at every order. An `order` number is never null, and is at most
// once in each table.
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

/// Adds one file to the folder `out`, which already exists.
pub fn incremental_load(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    todo!()
}

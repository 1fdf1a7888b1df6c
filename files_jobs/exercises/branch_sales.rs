// Branch sales
//
// Each branch sends `sales/BRANCH.csv`, with a header. Its name, in small
// letters, is nowhere else. Count each branch's `lines`, and give the `most`
// units that one of them has.
//
// In Spark:
//
//     reader = spark.read.schema("item string, units long").option(
//         "header", True
//     )
//     branch = F.regexp_extract(F.input_file_name(), r"(\w+)\.csv", 1)
//     sales = reader.csv(f"{folder}/sales/*.csv").withColumn("branch", branch)
//     return sales.groupBy("branch").agg(
//         F.count("*").alias("lines"), F.max("units").alias("most")
//     )
//
// folder/sales/north.csv:
//
//     item,units
//     fern,3
//     rose,12
//
// folder/sales/south.csv:
//
//     item,units
//     fern,5
//
// Expected, in any order (String, Int64, Int64):
//
//     branch  lines  most
//     north   2      12
//     south   1      5
//
// Check: cargo course check branch_sales
// Hint:  cargo course hint branch_sales

use std::path::Path;

use polars::prelude::*;

/// `branch`, `lines` and `most`.
pub fn branch_sales(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}

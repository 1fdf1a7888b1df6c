// Branch sales
//
// Each branch sends a file such as `sales/north.csv`, in `folder`. It has a
// header, the text `item` and the integer `units`. The branch's name, which
// is in lower case, is only in the name of the file.
//
// For each `branch`, count the `lines` of its file, not counting the header.
// Also give `most`, the largest `units` on any of those lines.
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

/// One row for each `branch`, with its `lines` and `most`.
pub fn branch_sales(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}

// Spring stock
//
// `folder` holds a Parquet table `stock`, which is partitioned by `month`
// into folders such as `month=03`. The rows with a null month have a folder
// too. Read the rows of months 3, 4 and 5.
//
// In Spark:
//
//     reader = spark.read.schema("item string, units long, month int")
//     return reader.parquet(f"{folder}/stock").filter(
//         F.col("month").between(3, 5)
//     )
//
// folder/stock/month=02/part-0.parquet (String, Int64):
//
//     item  units
//     fern  40
//
// folder/stock/month=03/part-0.parquet (String, Int64):
//
//     item  units
//     fern  35
//
// folder/stock/month=05/part-0.parquet (String, Int64):
//
//     item  units
//     rose  80
//
// Expected, in any order (String, Int64, Int32):
//
//     item  units  month
//     fern  35     3
//     rose  80     5
//
// Check: cargo course check spring_stock
// Hint:  cargo course hint spring_stock

use std::path::Path;

use polars::prelude::*;

/// `item`, `units` and the integer `month`.
pub fn spring_stock(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}

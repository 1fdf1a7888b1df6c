// Nightly close
//
// Write the whole nightly job, which totals the sales from the tills' files.
// Every path is inside `folder`.
//
// - Each branch sends a file such as `tills/north.csv`, with a header. The
//   branch's name is in lower case. An empty field is null, and is never in
//   quotes.
// - A till may send a line twice. If lines of one branch are identical, count
//   them once.
// - Keep a line only if it has a `day`, and its `units` is an integer other
//   than 0.
// - `products.parquet` lists each `sku` at most once. If it gives no `family`
//   for a sku, the family is "other". If it gives no `cents`, the price is 0.
// - For each day, branch and family, give three totals. `lines` counts the
//   lines. `takings` is the sum of units times cents. `returned` is the sum
//   of the negative units, as a positive number.
// - Replace all of the folder `out` with those totals, as Parquet that is
//   partitioned by `day`.
//
// In Spark:
//
//     schema = "receipt long, day date, sku string, units string"
//     branch = F.regexp_extract(F.input_file_name(), r"(\w+)\.csv", 1)
//     tills = (
//         spark.read.option("header", True)
//         .csv(f"{folder}/tills/*.csv", schema)
//         .withColumn("branch", branch)
//         .dropDuplicates()
//     )
//     spark.read.parquet(f"{folder}/products.parquet").createOrReplaceTempView(
//         "products"
//     )
//     products = spark.table("products").persist()
//
//     is_integer = F.col("units").rlike(r"^[+-]?\d+$")
//     sound = (
//         tills.withColumn(
//             "units", F.when(is_integer, F.col("units").try_cast("long"))
//         )
//         .filter(F.col("day").isNotNull() & (F.col("units") != 0))
//         .join(F.broadcast(products), "sku", "left")
//         .fillna({"family": "other", "cents": 0})
//     )
//
//     returned = F.when(F.col("units") < 0, F.abs("units")).otherwise(0)
//     totals = sound.groupBy("day", "branch", "family").agg(
//         F.count("*").alias("lines"),
//         F.sum(F.col("units") * F.col("cents")).alias("takings"),
//         F.sum(returned).alias("returned"),
//     )
//
//     totals.write.mode("overwrite").partitionBy("day").parquet(f"{folder}/out")
//     products.unpersist()
//
// folder/products.parquet (String, String, Int64):
//
//     sku  family  cents
//     F12  ferns   450
//     R07  roses   1200
//
// folder/tills/north.csv:
//
//     receipt,day,sku,units
//     1,2024-03-01,F12,3
//     2,2024-03-01,F12,-1
//
// folder/tills/south.csv:
//
//     receipt,day,sku,units
//     1,2024-03-02,R07,2
//
// Expected in the files, in any order (String, String, String, Int64, Int64,
// Int64):
//
//     folder              branch  family  lines  takings  returned
//     out/day=2024-03-01  north   ferns   2      900      1
//     out/day=2024-03-02  south   roses   1      2400     0
//
// Check: cargo course check nightly_close
// Hint:  cargo course hint nightly_close

use std::path::Path;

use polars::prelude::*;

/// Replaces `out`. Its files hold `branch`, `family`, `lines`, `takings` and
/// `returned`.
pub fn nightly_close(folder: &Path) -> PolarsResult<()> {
    todo!()
}

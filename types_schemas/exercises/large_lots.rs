// Large lots
//
// Keep the lots that have more `bags` than the average, and give the three
// largest. Sort by bags, largest first, and break ties by `lot`, lowest
// first. Add a column `of`, which is the number of rows in the whole table.
//
// In Spark:
//
//     mean = lots.agg(F.avg("bags")).first()
//     large = lots.filter(F.col("bags") > F.lit(mean and mean[0]))
//     counted = large.withColumn("of", F.lit(lots.count()))
//     return counted.orderBy(F.desc("bags"), "lot").limit(3)
//
// lots (Int64, Int64):
//
//     lot  bags
//     1    40
//     2    5
//     3    60
//     4    7
//
// Expected, in this order (Int64, Int64, Int32):
//
//     lot  bags  of
//     3    60    4
//     1    40    4
//
// Check: cargo course check large_lots
// Hint:  cargo course hint large_lots

use polars::prelude::*;

/// `lot`, `bags` and `of`, with the largest lot first.
pub fn large_lots(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Large lots
//
// List the three largest lots of those with more `bags` than the average,
// largest first, and among equals by `lot`. Beside each, say how many lots
// the whole table has, `of`.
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

/// `lot`, `bags` and `of`, in that order of rows.
pub fn large_lots(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Repeated charges
//
// A faulty terminal sent some charges more than once. Rows with the same
// card, shop and amount are one charge, and two nulls count as the same. Keep
// the copy with the lowest `id`, which is unique, and add `copies`: how many
// rows the charge had.
//
// In Spark:
//
//     same = Window.partitionBy("card", "shop", "amount")
//     return (
//         charges.withColumn("copies", F.count("*").over(same))
//         .withColumn("n", F.row_number().over(same.orderBy("id")))
//         .filter(F.col("n") == 1)
//         .drop("n")
//     )
//
// charges (Int64, String, String, Int64):
//
//     id  card  shop    amount
//     1   A     bakery  4
//     2   A     bakery  4
//     3   A     garage  60
//     4   B     bakery  4
//
// Expected, in any order (Int64, String, String, Int64, Int64):
//
//     id  card  shop    amount  copies
//     1   A     bakery  4       2
//     3   A     garage  60      1
//     4   B     bakery  4       1
//
// Check: cargo course check repeated_charges
// Hint:  cargo course hint repeated_charges

use polars::prelude::*;

/// The first copy of each charge, with its number of `copies`.
pub fn repeated_charges(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

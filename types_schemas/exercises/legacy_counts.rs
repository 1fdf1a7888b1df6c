// Legacy counts
//
// This job ran with ANSI mode off. It casts the text in `bags` to an integer
// and cuts off any fraction, so 12.9 becomes 12. Then it divides `kilos` by
// that integer to get `each`. Text that is not a number gives null, and so
// does a division by zero. No number starts with its point, as `.5` would.
//
// In Spark:
//
//     counted = lots.withColumn("bags", F.col("bags").cast("long"))
//     return counted.select(
//         "bags", (F.col("kilos") / F.col("bags")).alias("each")
//     )
//
// lots (String, Int64):
//
//     bags  kilos
//     40    2400
//     12.9  750
//     many  60
//
// Expected, in any order (Int64, Float64):
//
//     bags  each
//     null  null
//     12    62.5
//     40    60.0
//
// Check: cargo course check legacy_counts
// Hint:  cargo course hint legacy_counts

use polars::prelude::*;

/// The integer `bags`, and the float `each`.
pub fn legacy_counts(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

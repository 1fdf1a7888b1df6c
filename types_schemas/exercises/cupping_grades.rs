// Cupping grades
//
// Tasters give each lot a `score` from 0 to 100. Add its `badge`. From 80 up,
// the badge has one `*` for every full five points above 75, so 86 gets `**`.
// Below 80 the badge is null. If the score is null, the badge is the text
// `pending`.
//
// In Spark:
//
//     def badge(score: int | None) -> str | None:
//         if score is None:
//             return "pending"
//         return "*" * ((score - 75) // 5) if score >= 80 else None
//
//     return lots.withColumn("badge", F.udf(badge, "string")("score"))
//
// lots (Int64, Int64):
//
//     lot  score
//     1    86
//     2    72
//     3    91
//
// Expected, in any order (Int64, Int64, String):
//
//     lot  score  badge
//     1    86     **
//     2    72     null
//     3    91     ***
//
// Check: cargo course check cupping_grades
// Hint:  cargo course hint cupping_grades

use polars::prelude::*;

/// Every lot, with `badge` at the end.
pub fn cupping_grades(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

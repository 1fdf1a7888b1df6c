// Sorting lanes
//
// Keep only the express parcels. An express code starts with `EX`, then any
// one character, then a dash. Its fifth and sixth characters are its sorting
// `lane`. The scanner misreads digits as letters there, so in the lane,
// replace the letter `O` with 0 and the letter `I` with 1.
//
// In Spark:
//
//     lane = F.translate(F.substring("code", 5, 2), "OI", "01")
//     return parcels.filter(F.col("code").like("EX_-%")).withColumn(
//         "lane", lane
//     )
//
// parcels (String):
//
//     code
//     EX1-O7-2041
//     EX2-1I-0077
//     ST1-04-0009
//
// Expected, in any order (String, String):
//
//     code         lane
//     EX1-O7-2041  07
//     EX2-1I-0077  11
//
// Check: cargo course check sorting_lanes
// Hint:  cargo course hint sorting_lanes

use polars::prelude::*;

/// `code` and `lane`, for the express parcels.
pub fn sorting_lanes(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

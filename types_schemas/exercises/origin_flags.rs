// Origin flags
//
// Give each `lot` a boolean column for every origin in the table, named
// `from_` and the origin, in alphabetical order. It is true for the lot's own
// origin and false for the others. A null origin gets no column, and is false
// in all of them.
//
// In Spark:
//
//     origins = lots.select("origin").dropna().distinct().orderBy("origin")
//     flags = [
//         F.col("origin").eqNullSafe(row.origin).alias(f"from_{row.origin}")
//         for row in origins.collect()
//     ]
//     return lots.select("lot", *flags)
//
// lots (Int64, String):
//
//     lot  origin
//     1    Peru
//     2    Kenya
//     3    Peru
//
// Expected, in any order (Int64, Boolean, Boolean):
//
//     lot  from_Kenya  from_Peru
//     1    false       true
//     2    true        false
//     3    false       true
//
// Check: cargo course check origin_flags
// Hint:  cargo course hint origin_flags

use polars::prelude::*;

/// `lot`, then one column for each origin.
pub fn origin_flags(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

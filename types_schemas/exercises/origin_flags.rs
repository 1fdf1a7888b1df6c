// Origin flags
//
// Give each `lot` one boolean column for every origin in the table, such as
// `from_Peru`, in alphabetical order. The column is true if the lot has that
// origin, and false if not. A null origin gets no column, and a lot with a
// null origin is false in every column.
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

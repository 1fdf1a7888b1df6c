// Long plays
//
// Each session has a list of the `seconds` that its plays lasted. Only plays
// of 30 seconds or more earn royalties. Give those as the list `paid`, in
// their original order, with any value above 300 lowered to 300.
//
// `skipped` is true if any play lasted under 5 seconds. If none did but one
// is null, `skipped` is null.
//
// In Spark:
//
//     long_enough = F.filter("seconds", lambda s: s >= 30)
//     return sessions.select(
//         "session",
//         F.transform(long_enough, lambda s: F.least(s, F.lit(300))).alias(
//             "paid"
//         ),
//         F.exists("seconds", lambda s: s < 5).alias("skipped"),
//     )
//
// sessions (Int64, List(Int64)):
//
//     session  seconds
//     1        [210, 3, 480]
//     2        [45, 12]
//
// Expected, in any order (Int64, List(Int64), Boolean):
//
//     session  paid        skipped
//     1        [210, 300]  true
//     2        [45]        false
//
// Check: cargo course check long_plays
// Hint:  cargo course hint long_plays

use polars::prelude::*;

/// `session`, the list `paid`, and `skipped`.
pub fn long_plays(sessions: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

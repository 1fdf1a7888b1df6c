// Relative loudness
//
// Each album has the `levels` of its tracks, and a `target`. Give the `gains`
// that bring each track to the target, in the tracks' order. An empty or
// missing list stays so.
//
// In Spark:
//
//     gains = F.transform("levels", lambda level: F.col("target") - level)
//     return albums.select("album", gains.alias("gains"))
//
// albums (String, List(Int64), Int64):
//
//     album  levels          target
//     Shore  [-9, -14, -11]  -14
//     Night  [-20]           -16
//
// Expected, in any order (String, List(Int64)):
//
//     album  gains
//     Night  [4]
//     Shore  [-5, 0, -3]
//
// Check: cargo course check relative_loudness
// Hint:  cargo course hint relative_loudness

use polars::prelude::*;

/// `album`, and the list `gains`.
pub fn relative_loudness(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

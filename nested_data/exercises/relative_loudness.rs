// Relative loudness
//
// Each album has a list of its tracks' loudness `levels`, and one `target`.
// Give the list of `gains`, which is the target minus each level, in the same
// order. An empty list stays empty, and a null list stays null. Two albums
// can have the same name.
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

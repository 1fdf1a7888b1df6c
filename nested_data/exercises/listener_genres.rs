// Listener genres
//
// For each listener, give the distinct `genres` that they played, in lower
// case and without nulls. That list may be in any order. Then add a `label`
// with the same genres in alphabetical order, joined by a comma and a space.
//
// In Spark:
//
//     genres = F.collect_set(F.lower("genre")).alias("genres")
//     label = F.array_join(F.array_sort("genres"), ", ")
//     return plays.groupBy("listener").agg(genres).withColumn("label", label)
//
// plays (String, String):
//
//     listener  genre
//     Ana       Jazz
//     Ana       folk
//     Ana       jazz
//     Ben       Pop
//
// Expected, in any order (String, List(String) in any order, String):
//
//     listener  genres        label
//     Ana       [folk, jazz]  folk, jazz
//     Ben       [pop]         pop
//
// Check: cargo course check listener_genres
// Hint:  cargo course hint listener_genres

use polars::prelude::*;

/// `listener`, the list `genres`, and the text `label`.
pub fn listener_genres(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Listener genres
//
// Give the set of `genres` that each listener has played, in lower case and
// any order. Add a `label` that has them in alphabetical order, with a comma
// and a space between them.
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

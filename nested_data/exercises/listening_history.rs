// Listening history
//
// For each listener, give the `tracks` that they played as a list in
// alphabetical order. A track that was played twice is listed twice. Leave
// null tracks out of the list.
//
// In Spark:
//
//     tracks = F.sort_array(F.collect_list("track"))
//     return plays.groupBy("listener").agg(tracks.alias("tracks"))
//
// plays (String, String):
//
//     listener  track
//     Ana       Tide
//     Ana       Ember
//     Ben       Dusk
//     Ana       Tide
//
// Expected, in any order (String, List(String)):
//
//     listener  tracks
//     Ana       [Ember, Tide, Tide]
//     Ben       [Dusk]
//
// Check: cargo course check listening_history
// Hint:  cargo course hint listening_history

use polars::prelude::*;

/// `listener`, and the sorted list `tracks`.
pub fn listening_history(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

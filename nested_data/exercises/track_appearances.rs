// Track appearances
//
// Count how often each `track` appears on the playlists. Withdrawn tracks are
// null, and are counted together in one row. An empty or null playlist adds
// nothing to any count.
//
// In Spark:
//
//     tracks = playlists.select(F.explode("tracks").alias("track"))
//     return tracks.groupBy("track").count()
//
// playlists (String, List(String)):
//
//     playlist  tracks
//     Morning   [Tide, Ember, Tide]
//     Late      [Dusk, Ember]
//
// Expected, in any order (String, Int64):
//
//     track  count
//     Dusk   1
//     Ember  2
//     Tide   2
//
// Check: cargo course check track_appearances
// Hint:  cargo course hint track_appearances

use polars::prelude::*;

/// `track` and `count`.
pub fn track_appearances(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

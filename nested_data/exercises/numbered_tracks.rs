// Numbered tracks
//
// Give each track of each playlist a row, with its `number` in that playlist,
// counting from 1. An empty or null playlist still gets one row, in which the
// number and the track are null.
//
// In Spark:
//
//     rows = playlists.select("playlist", F.posexplode_outer("tracks"))
//     numbered = rows.select(
//         "playlist", (F.col("pos") + 1).alias("number"), "col"
//     )
//     return numbered.withColumnRenamed("col", "track")
//
// playlists (String, List(String)):
//
//     playlist  tracks
//     Morning   [Tide, Ember, Tide]
//     Late      [Dusk]
//
// Expected, in any order (String, Int32, String):
//
//     playlist  number  track
//     Late      1       Dusk
//     Morning   1       Tide
//     Morning   2       Ember
//     Morning   3       Tide
//
// Check: cargo course check numbered_tracks
// Hint:  cargo course hint numbered_tracks

use polars::prelude::*;

/// `playlist`, `number` and `track`.
pub fn numbered_tracks(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

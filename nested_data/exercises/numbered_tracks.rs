// Numbered tracks
//
// Print the playlists with one row for each track, and its `number` from 1. A
// playlist with no tracks still gets a row, with nulls for both.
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

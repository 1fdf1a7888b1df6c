// Playlist summary
//
// For each playlist, give its `length`, its first track as `opener`, and its
// last track as `closer`. Both are null for an empty playlist.
//
// `has_intro` is true if the playlist has a track called Intro. A withdrawn
// track is null, and it might have been Intro. So if Intro is not found and a
// track is null, `has_intro` is null.
//
// In Spark:
//
//     return playlists.select(
//         "playlist",
//         F.size("tracks").alias("length"),
//         F.get("tracks", 0).alias("opener"),
//         F.try_element_at("tracks", F.lit(-1)).alias("closer"),
//         F.array_contains("tracks", "Intro").alias("has_intro"),
//     )
//
// playlists (String, List(String)):
//
//     playlist  tracks
//     Morning   [Intro, Tide, Ember]
//     Late      [Dusk]
//
// Expected, in any order (String, Int32, String, String, Boolean):
//
//     playlist  length  opener  closer  has_intro
//     Late      1       Dusk    Dusk    false
//     Morning   3       Intro   Ember   true
//
// Check: cargo course check playlist_summary
// Hint:  cargo course hint playlist_summary

use polars::prelude::*;

/// `playlist`, `length`, `opener`, `closer` and `has_intro`.
pub fn playlist_summary(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

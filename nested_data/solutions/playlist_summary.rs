// Playlist summary
//
// `first` and `last` give null for an empty list. `list().agg` compares every
// track with Intro, and `any` asks if one of them matched. The `false` in
// `any(false)` is `ignore_nulls`. So if no track matches and one is null, the
// result is null, as in Spark.

use polars::prelude::*;

/// `playlist`, `length`, `opener`, `closer` and `has_intro`.
pub fn playlist_summary(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = || col("tracks").list();
    Ok(playlists.select([
        col("playlist"),
        tracks().len().alias("length"),
        tracks().first().alias("opener"),
        tracks().last().alias("closer"),
        tracks()
            .agg(element().eq(lit("Intro")).any(false))
            .alias("has_intro"),
    ]))
}

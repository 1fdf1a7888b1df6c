// Playlist summary
//
// `first` and `last` are `get` with null past the end. `array_contains` is an
// OR of comparisons, and `any(false)` is that OR, unknowns included.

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

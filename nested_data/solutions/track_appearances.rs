// Track appearances
//
// Only the options can tell a null item from the null that stands for an
// empty list. Once exploded, they look alike.

use polars::prelude::*;

/// `track` and `count`.
pub fn track_appearances(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(playlists
        .explode(cols(["tracks"]), inner)
        .group_by([col("tracks").alias("track")])
        .agg([len().alias("count")]))
}

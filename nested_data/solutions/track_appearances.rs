// Track appearances
//
// With both options `false`, an empty or null playlist gives no row, as in
// Spark's `explode`. A filter afterwards could not do this job, because a
// withdrawn track is a null row too, and it must be counted.

use polars::prelude::*;

/// `track` and `count`.
pub fn track_appearances(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(playlists
        .explode(cols(["tracks"]), inner)
        .group_by([col("tracks").alias("track")])
        .agg([len().alias("count")]))
}

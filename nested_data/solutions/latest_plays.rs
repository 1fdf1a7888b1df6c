// Latest plays
//
// Spark's `max` of a struct is the last row after a sort on its fields. The
// struct keeps the three values of that row together, whereas three separate
// calls of `max` could take them from different rows. `unnest` then turns the
// fields into columns.

use polars::prelude::*;

/// `listener`, `at`, `track` and `device`.
pub fn latest_plays(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let play = as_struct(vec![col("at"), col("track"), col("device")]);
    let latest =
        play.sort_by(["at", "track", "device"], Default::default()).last();
    Ok(plays
        .group_by(["listener"])
        .agg([latest.alias("latest")])
        .unnest(cols(["latest"]), None))
}

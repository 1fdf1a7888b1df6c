// Latest plays
//
// The largest struct is the last row of a sort on its fields. The struct
// keeps the three values of one row together, which three separate maxima
// would not.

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

// Listening history
//
// `collect_list` skips nulls, so a listener with only those has an empty
// list. `drop_nulls` inside `agg` does the same. A filter before the grouping
// would lose that listener.

use polars::prelude::*;

/// `listener`, and the sorted list `tracks`.
pub fn listening_history(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").drop_nulls().sort(Default::default());
    Ok(plays.group_by(["listener"]).agg([tracks.alias("tracks")]))
}

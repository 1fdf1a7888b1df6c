// Listening history
//
// `collect_list` leaves nulls out, so a listener whose tracks are all null
// gets an empty list. `drop_nulls` inside `agg` does the same. A filter
// before the grouping would lose that listener's row.

use polars::prelude::*;

/// `listener`, and the sorted list `tracks`.
pub fn listening_history(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").drop_nulls().sort(Default::default());
    Ok(plays.group_by(["listener"]).agg([tracks.alias("tracks")]))
}

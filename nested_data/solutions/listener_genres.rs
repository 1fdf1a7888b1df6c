// Listener genres
//
// `unique` counts null as a value, and `collect_set` does not. The order of a
// set is open in both engines, so anything that depends on it sorts first.

use polars::prelude::*;

/// `listener`, the list `genres`, and the text `label`.
pub fn listener_genres(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let genres = col("genre").str().to_lowercase().drop_nulls().unique();
    let sorted = col("genres").list().sort(Default::default());
    Ok(plays
        .group_by(["listener"])
        .agg([genres.alias("genres")])
        .with_column(sorted.list().join(lit(", "), true).alias("label")))
}

// Listener genres
//
// `unique` would keep one null and `collect_set` keeps none, so `drop_nulls`
// comes first. Neither engine promises an order for a set, so the label sorts
// the list. The `true` in `join` is `ignore_nulls`, as in `array_join`.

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

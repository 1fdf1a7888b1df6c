// Riders per station
//
// `n_unique` counts null as one more value, and Spark's `count_distinct` does
// not. So `drop_nulls` comes first. It applies only to this expression:
// `len()` still counts the guests' rides, and a station that had only guests
// keeps its row.

use polars::prelude::*;

/// Each `station`, with its numbers of `rides` and `riders`.
pub fn riders_per_station(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let riders = col("rider").drop_nulls().n_unique().alias("riders");
    let counts = [len().alias("rides"), riders];
    Ok(rides.group_by([col("station")]).agg(counts))
}

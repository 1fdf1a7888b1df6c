// Riders per station
//
// `n_unique` counts null as a value and Spark does not, so drop the nulls
// first. Doing that inside the expression leaves the guests' rows for `len`,
// and keeps a station that had only guests.

use polars::prelude::*;

/// Each `station`, with its numbers of `rides` and `riders`.
pub fn riders_per_station(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let riders = col("rider").drop_nulls().n_unique().alias("riders");
    let counts = [len().alias("rides"), riders];
    Ok(rides.group_by([col("station")]).agg(counts))
}

// Roaming riders
//
// `HAVING` may test an aggregate that `SELECT` does not show. With the API
// that takes three steps: compute it in `agg`, filter on it, and leave it out
// of the `select`. `drop_nulls` comes before `n_unique`, because
// `COUNT(DISTINCT ..)` does not count null as a station.

use polars::prelude::*;

/// Each `rider` who used two or more stations, and their `total_minutes`.
pub fn roaming_riders(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides
        .group_by([col("rider")])
        .agg([
            col("minutes").sum().alias("total_minutes"),
            col("station").drop_nulls().n_unique().alias("stations"),
        ])
        .filter(col("stations").gt_eq(2))
        .select([col("rider"), col("total_minutes")]))
}

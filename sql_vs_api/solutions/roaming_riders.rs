// Roaming riders
//
// `HAVING` may test an aggregate that `SELECT` does not show. In the API that
// is three steps: compute it, filter on it, leave it out. The nulls go before
// `n_unique`, because `COUNT(DISTINCT ..)` never counts one.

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

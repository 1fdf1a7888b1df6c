// Van routes
//
// Spark stacks by position, so selecting the columns the other way round is
// enough to reverse a route. Polars goes by name: the aliases say which
// column each value lands in. `unique` is `distinct`, nulls included.

use polars::prelude::*;

/// Each distinct `origin` and `target`, in both directions.
pub fn van_routes(transfers: LazyFrame) -> PolarsResult<LazyFrame> {
    let back = transfers.clone().select([
        col("target").alias("origin"),
        col("origin").alias("target"),
    ]);
    let both = concat([transfers, back], UnionArgs::default())?;
    Ok(both.unique(None, UniqueKeepStrategy::Any))
}

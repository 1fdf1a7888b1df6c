// Van routes
//
// Spark's `union` stacks by position, so selecting the columns the other way
// round is enough to reverse a route. Polars' `concat` needs matching names,
// so each swapped column gets an `alias`.
//
// `unique` is Spark's `distinct`, and it counts two nulls as equal. The
// `None` means that it compares all the columns.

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

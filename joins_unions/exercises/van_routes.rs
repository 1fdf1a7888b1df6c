// Van routes
//
// The van carries stock between branches, and always drives back. List every
// route that it drives: each transfer from `origin` to `target`, and the same
// the other way round. List each route once. Here two nulls count as equal.
//
// In Spark:
//
//     back = transfers.select("target", "origin")
//     return transfers.union(back).distinct()
//
// The port that looks right, and is not:
//
//     let back = transfers.clone().select([col("target"), col("origin")]);
//     let both = concat([transfers, back], UnionArgs::default())?;
//     Ok(both.unique(None, UniqueKeepStrategy::Any))
//
// transfers (String, String):
//
//     origin  target
//     Leeds   York
//     York    Hull
//
// Expected, in any order (String, String):
//
//     origin  target
//     Hull    York
//     Leeds   York
//     York    Hull
//     York    Leeds
//
// Check: cargo course check van_routes
// Hint:  cargo course hint van_routes

use polars::prelude::*;

/// Each distinct `origin` and `target`, in both directions.
pub fn van_routes(transfers: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

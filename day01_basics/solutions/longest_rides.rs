// Longest rides
//
// Spark treats a null as the smallest value, so `desc` puts it last. Polars
// puts nulls first in both directions unless you ask for `nulls_last`.
//
// In each `[true, false]`, the first flag is for `minutes` and the second for
// `ride`. So `minutes` descends with its nulls last, and `ride` ascends with
// its nulls first. Sorting by `ride` settles the ties, so `limit` keeps the
// same three rows on every run.

use polars::prelude::*;

/// The first three rides by `minutes`, longest first.
pub fn longest_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    Ok(rides.sort(["minutes", "ride"], order).limit(3))
}

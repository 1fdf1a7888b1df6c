// Longest rides
//
// Spark sorts a null as the smallest value, so descending puts it last.
// Polars puts nulls first in either direction unless told. The second key
// settles ties, so `limit` cuts at the same row on every run.

use polars::prelude::*;

/// The first three rides by `minutes`, longest first.
pub fn longest_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last(true);
    Ok(rides.sort(["minutes", "ride"], order).limit(3))
}

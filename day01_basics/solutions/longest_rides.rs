// Longest rides
//
// Spark sorts a null as the smallest value, so descending puts it last.
// Polars puts nulls first in either direction unless told. The second key
// settles ties, so `limit` cuts at the same row on every run. It ascends, so
// its nulls stay first: each key gets a setting of its own.

use polars::prelude::*;

/// The first three rides by `minutes`, longest first.
pub fn longest_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    Ok(rides.sort(["minutes", "ride"], order).limit(3))
}

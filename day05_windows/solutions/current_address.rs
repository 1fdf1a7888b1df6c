// Current address
//
// The first row in Spark's descending order is the last in ascending order,
// where both engines put nulls first. `unique_stable` keeps that row whole. A
// `max` of each column would mix cells from different rows.

use polars::prelude::*;

/// The latest row of each customer.
pub fn current_address(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(addresses
        .sort(["moved", "id"], Default::default())
        .unique_stable(Some(cols(["customer"])), UniqueKeepStrategy::Last))
}

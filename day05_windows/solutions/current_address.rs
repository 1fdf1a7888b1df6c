// Current address
//
// Spark sorts from newest to oldest and keeps the first row. Sorting from
// oldest to newest and keeping the last row gives the same, and needs no
// options, because both engines put nulls first in an ascending sort.
//
// `unique_stable` keeps the whole row. Taking the `max` of each column would
// mix cells from different rows.

use polars::prelude::*;

/// The latest row of each customer.
pub fn current_address(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(addresses
        .sort(["moved", "id"], Default::default())
        .unique_stable(Some(cols(["customer"])), UniqueKeepStrategy::Last))
}

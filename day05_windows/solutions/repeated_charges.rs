// Repeated charges
//
// `len()` is `count("*")`, and it counts the copies before they are removed.
// After the sort, the first copy of each charge has the lowest `id`, and
// `unique_stable` keeps it. Both `over` and `unique_stable` treat two nulls
// as equal, as Spark's `partitionBy` does.
//
// Keeping the row whose `id` equals the `min` would lose a row with a null
// `id`, which Spark sorts first.

use polars::prelude::*;

/// The first copy of each charge, with its number of `copies`.
pub fn repeated_charges(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let same = ["card", "shop", "amount"];
    Ok(charges
        .with_column(len().over(same)?.alias("copies"))
        .sort(["id"], Default::default())
        .unique_stable(Some(cols(same)), UniqueKeepStrategy::First))
}

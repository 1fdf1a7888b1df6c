// Repeated charges
//
// `over` groups nulls together, as `partitionBy` does, and so does `unique`.
// `len()` is `count("*")`: it counts rows, whatever they hold. Comparing `id`
// with its `min` would lose a null id, which Spark sorts first.

use polars::prelude::*;

/// The first copy of each charge, with its number of `copies`.
pub fn repeated_charges(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let same = ["card", "shop", "amount"];
    Ok(charges
        .with_column(len().over(same)?.alias("copies"))
        .sort(["id"], Default::default())
        .unique_stable(Some(cols(same)), UniqueKeepStrategy::First))
}

// Repeated charges
//
// Ids are unique, so exactly one copy has the lowest and no sort is needed.
// `over` groups nulls together, as `partitionBy` does. `len()` is
// `count("*")`: it counts rows, whatever they hold.

use polars::prelude::*;

/// The first copy of each charge, with its number of `copies`.
pub fn repeated_charges(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let same = ["card", "shop", "amount"];
    Ok(charges
        .with_column(len().over(same)?.alias("copies"))
        .filter(col("id").eq(col("id").min().over(same)?)))
}

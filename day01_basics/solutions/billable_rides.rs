// Billable rides
//
// `neq` would give null for a ride with no coupon, and a filter keeps only
// the rows whose test is true. `neq_missing` treats null as a value like any
// other, so it gives true for those rides. It is the opposite of Spark's
// `eqNullSafe`.

use polars::prelude::*;

/// The rides that were not taken with the coupon `STAFF`.
pub fn billable_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides.filter(col("coupon").neq_missing(lit("STAFF"))))
}

// Billable rides
//
// `neq` gives null on a null coupon, and a filter keeps only the rows where
// its test is true. `neq_missing` treats null as one more value, so it is
// always true or false. It is the opposite of Spark's `eqNullSafe`.

use polars::prelude::*;

/// The rides that were not taken with the coupon `STAFF`.
pub fn billable_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides.filter(col("coupon").neq_missing(lit("STAFF"))))
}

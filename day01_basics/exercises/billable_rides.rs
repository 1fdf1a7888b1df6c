// Billable rides
//
// Staff ride free with the coupon `STAFF`, spelt exactly so. Keep every other
// ride, including those with no coupon (null).
//
// In Spark:
//
//     return rides.filter(~F.col("coupon").eqNullSafe("STAFF"))
//
// rides (Int64, String, String):
//
//     ride  rider  coupon
//     1     Ana    SPRING
//     2     Ben    STAFF
//     3     Cleo   STUDENT
//
// Expected, in any order (Int64, String, String):
//
//     ride  rider  coupon
//     1     Ana    SPRING
//     3     Cleo   STUDENT
//
// Check: cargo course check billable_rides
// Hint:  cargo course hint billable_rides

use polars::prelude::*;

/// The rides that were not taken with the coupon `STAFF`.
pub fn billable_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

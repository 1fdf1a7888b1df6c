// Longest rides
//
// List the three longest rides, longest first. Between rides of equal length
// the lower `ride` number comes first, and a null is the lowest. Rides that
// have not ended (null minutes) come after all others.
//
// In Spark:
//
//     return rides.orderBy(F.desc("minutes"), "ride").limit(3)
//
// The port that looks right, and is not:
//
//     let order = SortMultipleOptions::default()
//         .with_order_descending_multi([true, false]);
//     Ok(rides.sort(["minutes", "ride"], order).limit(3))
//
// rides (Int64, Int64):
//
//     ride  minutes
//     1     12
//     2     95
//     3     40
//     4     61
//
// Expected, in this order (Int64, Int64):
//
//     ride  minutes
//     2     95
//     4     61
//     3     40
//
// Check: cargo course check longest_rides
// Hint:  cargo course hint longest_rides

use polars::prelude::*;

/// The first three rides by `minutes`, longest first.
pub fn longest_rides(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// Overtime fees
//
// The first 45 minutes of a ride are free. After that, each quarter of an
// hour that has begun costs 200 cents, so a ride of 46 minutes costs 200. A
// ride that is still under way has null minutes, and a null fee.
//
// The Spark job uses a Python function, which the optimiser cannot see
// inside. Replace it with Polars' built-in expressions. Do not pass the
// values to a Rust function of your own.
//
// In Spark:
//
//     def fee(minutes: int | None) -> int | None:
//         if minutes is None:
//             return None
//         if minutes <= 45:
//             return 0
//         return math.ceil((minutes - 45) / 15) * 200
//
//     return rides.withColumn("fee", F.udf(fee, "long")("minutes"))
//
// rides (Int64, Int64):
//
//     ride  minutes
//     1     20
//     2     60
//     3     90
//
// Expected, in any order (Int64, Int64, Int64):
//
//     ride  minutes  fee
//     1     20       0
//     2     60       200
//     3     90       600
//
// Check: cargo course check overtime_fees
// Hint:  cargo course hint overtime_fees

use polars::prelude::*;

/// Each ride, with its `fee` in cents.
pub fn overtime_fees(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

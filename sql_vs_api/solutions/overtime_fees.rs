// Overtime fees
//
// `floor_div` rounds down, and adding 14 before dividing by 15 makes it round
// up: one minute over gives (1 + 14) // 15, which is 1 quarter.
//
// For null minutes the test is null, so the `otherwise` branch is taken, and
// arithmetic on null gives a null fee. The optimiser can read all of this,
// which it could not do with a function.

use polars::prelude::*;

/// Each ride, with its `fee` in cents.
pub fn overtime_fees(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let quarters = (col("minutes") - lit(45) + lit(14)).floor_div(lit(15));
    let fee = when(col("minutes").lt_eq(45))
        .then(lit(0))
        .otherwise(quarters * lit(200));
    Ok(rides.with_column(fee.alias("fee")))
}

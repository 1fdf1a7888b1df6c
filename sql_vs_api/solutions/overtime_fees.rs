// Overtime fees
//
// Adding 14 before a division that rounds down makes it round up. The test is
// written so that a null takes the `otherwise` branch, where arithmetic on
// null gives null. The optimiser can read all of this, which it could not do
// with a function.

use polars::prelude::*;

/// Each ride, with its `fee` in cents.
pub fn overtime_fees(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let quarters = (col("minutes") - lit(45) + lit(14)).floor_div(lit(15));
    let fee = when(col("minutes").lt_eq(45))
        .then(lit(0))
        .otherwise(quarters * lit(200));
    Ok(rides.with_column(fee.alias("fee")))
}

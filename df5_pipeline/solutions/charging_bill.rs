// The charging bill
//
// Spark widens a 32-bit column to 64 bits before it adds. In Polars you do
// that yourself, with a cast before the sum. A cast after the sum is too
// late, because the total has already wrapped around.

use polars::prelude::*;

/// One row for each `station`, with its `total` in joules.
pub fn charging_bill(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("joules").cast(DataType::Int64).sum();
    Ok(charges.group_by(["station"]).agg([total.alias("total")]))
}

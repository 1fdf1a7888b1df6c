// The charging bill
//
// Spark widens a 32-bit column to 64 bits before it adds. Polars has to be
// told to, and before the sum: afterwards the total has already wrapped. The
// file keeps its narrow column, and `night` is never read.

use polars::prelude::*;

/// One row for each `station`, with its `total` in joules.
pub fn charging_bill(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("joules").cast(DataType::Int64).sum();
    Ok(charges.group_by(["station"]).agg([total.alias("total")]))
}

// The longest hire
//
// Polars works back from the result and reads only the columns that some
// step uses, so no `select` is needed. Dropping repeated rows would use them
// all, and for nothing: a repeat cannot change a maximum.

use polars::prelude::*;

/// One row for each `station`, with its `longest` hire.
pub fn longest_hire(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let longest = col("minutes").max().alias("longest");
    Ok(trips.group_by(["station"]).agg([longest]))
}

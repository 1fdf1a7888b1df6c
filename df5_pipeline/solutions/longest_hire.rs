// The longest hire
//
// Polars reads only the columns that some step uses, so no `select` is
// needed. The Spark job's `distinct()` is left out. It would make Polars read
// every column to compare the rows, and a repeated row cannot change a
// maximum.

use polars::prelude::*;

/// One row for each `station`, with its `longest` hire.
pub fn longest_hire(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let longest = col("minutes").max().alias("longest");
    Ok(trips.group_by(["station"]).agg([longest]))
}

// Stocktake gaps
//
// A full join keeps the books of both tables. `CoalesceColumns` merges the
// two `isbn` columns into one, as Spark does.
//
// A book that is in only one table has null for the other number. `neq` would
// give null there, and the filter would drop the book. `neq_missing` gives
// true.

use polars::prelude::*;

/// `isbn`, `expected` and `found` wherever the two numbers differ.
pub fn stocktake_gaps(
    ledger: LazyFrame,
    counted: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs::new(JoinType::Full)
        .with_coalesce(JoinCoalesce::CoalesceColumns);
    Ok(ledger
        .join(counted, [col("isbn")], [col("isbn")], args)
        .filter(col("expected").neq_missing(col("found"))))
}

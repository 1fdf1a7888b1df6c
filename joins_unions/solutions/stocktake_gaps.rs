// Stocktake gaps
//
// A full join keeps the books of both tables, and `CoalesceColumns` merges
// their keys into one, as Spark does. A book on one side only has a null
// number, so the comparison must be the null-safe `neq_missing`.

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

// Hours overdue
//
// Polars rounds an integer division down, so -75 / 60 is -2. Spark's `div`
// rounds towards zero, and gives -1. They agree on positive numbers, so
// divide `abs()` of the value, and then put the minus sign back. The minutes
// are what is left after the whole hours are taken away.

use polars::prelude::*;

/// Each return, with `late` split into `hours` and `minutes`.
pub fn hours_overdue(returns: LazyFrame) -> PolarsResult<LazyFrame> {
    let whole = col("late").abs() / lit(60);
    let hours = when(col("late").lt(0)).then(-whole.clone()).otherwise(whole);
    let minutes = col("late") - hours.clone() * lit(60);
    Ok(returns.with_columns([hours.alias("hours"), minutes.alias("minutes")]))
}

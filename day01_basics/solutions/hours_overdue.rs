// Hours overdue
//
// Polars rounds an integer quotient down, and Spark rounds it towards zero.
// They agree on numbers that are not negative, so divide the size and put the
// sign back. The remainder is what the whole hours leave.

use polars::prelude::*;

/// Each return, with `late` split into `hours` and `minutes`.
pub fn hours_overdue(returns: LazyFrame) -> PolarsResult<LazyFrame> {
    let whole = col("late").abs() / lit(60);
    let hours = when(col("late").lt(0)).then(-whole.clone()).otherwise(whole);
    let minutes = col("late") - hours.clone() * lit(60);
    Ok(returns.with_columns([hours.alias("hours"), minutes.alias("minutes")]))
}

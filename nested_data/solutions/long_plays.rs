// Long plays
//
// Inside `eval` a list is a column, so `filter` and `when` work as they
// always do. `eval` gives a list and `agg` a single value.

use polars::prelude::*;

/// `session`, the list `paid`, and `skipped`.
pub fn long_plays(sessions: LazyFrame) -> PolarsResult<LazyFrame> {
    let long_enough = || element().filter(element().gt_eq(30));
    let capped =
        when(long_enough().gt(300)).then(300).otherwise(long_enough());
    let skipped = element().lt(5).any(false);
    Ok(sessions.select([
        col("session"),
        col("seconds").list().eval(capped).alias("paid"),
        col("seconds").list().agg(skipped).alias("skipped"),
    ]))
}

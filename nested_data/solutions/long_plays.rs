// Long plays
//
// Inside `eval`, `element()` is a list's items as a small column, so `filter`
// and `clip_max` work as they do on any column. `eval` gives a list, and
// `agg` gives one value. The `false` in `any(false)` is `ignore_nulls`. So if
// no play is short and one is null, the result is null, as in Spark.

use polars::prelude::*;

/// `session`, the list `paid`, and `skipped`.
pub fn long_plays(sessions: LazyFrame) -> PolarsResult<LazyFrame> {
    let capped = element().filter(element().gt_eq(30)).clip_max(lit(300));
    let skipped = element().lt(5).any(false);
    Ok(sessions.select([
        col("session"),
        col("seconds").list().eval(capped).alias("paid"),
        col("seconds").list().agg(skipped).alias("skipped"),
    ]))
}

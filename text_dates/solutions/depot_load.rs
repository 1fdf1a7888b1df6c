// Depot load
//
// `truncate` makes windows that start at midnight. Moving each time back six
// hours, truncating it, and moving it forward again gives windows that start
// at 06:00. Spark's `window` drops a row whose time is null, so the filter
// does the same.

use polars::prelude::*;

/// `depot`, `start` and `scans`.
pub fn depot_load(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = (col("at").dt().offset_by(lit("-6h")))
        .dt()
        .truncate(lit("8h"))
        .dt()
        .offset_by(lit("6h"));
    Ok(scans
        .filter(col("at").is_not_null())
        .group_by([col("depot"), start.alias("start")])
        .agg([len().alias("scans")]))
}

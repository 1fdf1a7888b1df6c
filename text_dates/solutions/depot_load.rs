// Depot load
//
// A window's start is a key like any other, so this needs no sorting. Spark's
// `window` drops the rows with no time, and `group_by` would keep them.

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

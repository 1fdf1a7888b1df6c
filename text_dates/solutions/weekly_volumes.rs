// Weekly volumes
//
// `truncate(lit("1w"))` goes back to Monday, as Spark's `date_trunc` does,
// and `dt().date()` drops the time of day. The week's number alone would be a
// poor key, because every year has a week 1, and it can start in December.

use polars::prelude::*;

/// `monday`, `week` and `count`.
pub fn weekly_volumes(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let monday = col("sent").dt().truncate(lit("1w")).dt().date();
    let week = col("sent").dt().week();
    Ok(parcels
        .group_by([monday.alias("monday"), week.alias("week")])
        .agg([len().alias("count")]))
}

// Weekly volumes
//
// `"1w"` starts on Monday, as Spark's week does. The number alone would not
// do as a key: week 1 comes every year, and may start in December.

use polars::prelude::*;

/// `monday`, `week` and `count`.
pub fn weekly_volumes(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let monday = col("sent").dt().truncate(lit("1w")).dt().date();
    let week = col("sent").dt().week();
    Ok(parcels
        .group_by([monday.alias("monday"), week.alias("week")])
        .agg([len().alias("count")]))
}

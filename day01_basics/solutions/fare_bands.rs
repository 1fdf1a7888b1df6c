// Fare bands
//
// The first true test wins, so each needs only one bound. Null minutes pass
// no test and reach `otherwise`, which Spark lets you leave out and Rust does
// not. `lit` marks text as a value and not a column's name.

use polars::prelude::*;

/// Each ride, with its fare `band`.
pub fn fare_bands(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let band = when(col("minutes").lt(30))
        .then(lit("short"))
        .when(col("minutes").lt(120))
        .then(lit("standard"))
        .when(col("minutes").gt_eq(120))
        .then(lit("long"))
        .otherwise(lit(NULL));
    Ok(rides.with_column(band.alias("band")))
}

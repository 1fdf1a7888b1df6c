// Fare bands
//
// The first true test wins. A ride reaches the second test only if it lasted
// at least 30 minutes, so that test needs no lower limit.
//
// A ride with null minutes passes no test, and gets the `otherwise` value.
// Spark lets you leave `otherwise` out. Polars requires it, so write
// `lit(NULL)`. The bands are wrapped in `lit` because a bare string would be
// the name of a column.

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

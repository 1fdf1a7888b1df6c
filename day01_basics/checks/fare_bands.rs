use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "text without lit",
            "Text needs lit",
            "Polars reads a bare string in then as the name of a column. \
             Spark reads it as text.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "otherwise catches nulls",
            "Nulls in conditions",
            "A null passes no test, so it gets whatever otherwise holds.",
            |inputs| long_otherwise(inputs.table("rides")?),
        )
}

fn port(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let band = when(col("minutes").lt(30))
        .then("short")
        .when(col("minutes").lt(120))
        .then("standard")
        .when(col("minutes").gt_eq(120))
        .then("long")
        .otherwise(lit(NULL));
    Ok(rides.with_column(band.alias("band")))
}

fn long_otherwise(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let band = when(col("minutes").lt(30))
        .then(lit("short"))
        .when(col("minutes").lt(120))
        .then(lit("standard"))
        .otherwise(lit("long"));
    Ok(rides.with_column(band.alias("band")))
}

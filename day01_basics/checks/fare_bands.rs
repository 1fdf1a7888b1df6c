use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "text without lit",
            "Text needs lit",
            "Polars reads then(\"short\") as the column called short. Write \
             then(lit(\"short\")) for the text.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "otherwise catches nulls",
            "Nulls in conditions",
            "A ride with null minutes passes no test, so it gets the \
             otherwise value. Give \"long\" a test of its own, and end with \
             otherwise(lit(NULL)).",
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

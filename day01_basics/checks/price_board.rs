use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "with_column for select",
            "Choosing columns",
            "with_column keeps all the existing columns, and adds one. Use \
             select to keep only the ones that you list.",
            |inputs| added(inputs.table("bikes")?),
        )
        .mistake(
            "no alias",
            "Choosing columns",
            "The second column is still called rate. Add \
             .alias(\"pence_per_hour\") to rename it.",
            |inputs| unnamed(inputs.table("bikes")?),
        )
}

fn added(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(bikes.with_column(col("rate").alias("pence_per_hour")))
}

fn unnamed(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(bikes.select([col("model"), col("rate")]))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "with_column for select",
            "Choosing columns",
            "with_column adds to the columns that are there. Only select \
             drops the others.",
            |inputs| added(inputs.table("bikes")?),
        )
        .mistake(
            "no alias",
            "Choosing columns",
            "An expression keeps the name of its first column until alias \
             gives it another.",
            |inputs| unnamed(inputs.table("bikes")?),
        )
}

fn added(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(bikes.with_column(col("rate").alias("pence_per_hour")))
}

fn unnamed(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(bikes.select([col("model"), col("rate")]))
}

use checker::Check;
use checker::plan::{Plan, parquet};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| {
            Plan::of(query)?.reads_only("charges", &["station", "joules"])
        })
        .mistake(
            "a 32-bit sum",
            "Narrow integers",
            "Spark adds 32-bit integers in 64 bits. Polars adds them in 32, \
             so a large total wraps around. Cast to Int64 before the sum, \
             not after it.",
            |inputs| port(inputs.table("charges")?),
        )
}

fn port(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("joules").sum().cast(DataType::Int64);
    Ok(charges.group_by(["station"]).agg([total.alias("total")]))
}

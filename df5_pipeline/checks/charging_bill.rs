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
            "Spark adds 32-bit integers in 64 bits. Polars stays in 32 and \
             wraps around, so a cast after the sum comes too late.",
            |inputs| port(inputs.table("charges")?),
        )
}

fn port(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("joules").sum().cast(DataType::Int64);
    Ok(charges.group_by(["station"]).agg([total.alias("total")]))
}

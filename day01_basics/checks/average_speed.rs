use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "integer division",
            "Division",
            "Polars' / on two integers gives an integer, so 7 / 2 is 3. \
             Spark gives 3.5.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "casting after dividing",
            "Division",
            "The fraction is gone before the cast. Cast an operand, not the \
             result.",
            |inputs| cast_late(inputs.table("rides")?),
        )
}

fn port(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let speed = col("metres") / col("minutes");
    Ok(rides.with_column(speed.alias("speed")))
}

fn cast_late(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let speed = (col("metres") / col("minutes")).cast(DataType::Float64);
    Ok(rides.with_column(speed.alias("speed")))
}

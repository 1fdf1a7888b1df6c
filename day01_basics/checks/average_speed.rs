use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "integer division",
            "Division",
            "Polars' / on two integers gives an integer, so 7 / 2 is 3. \
             Spark gives 3.5, and so does true_div.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "casting after dividing",
            "Division",
            "The division has already dropped the fraction, so the cast \
             turns 3 into 3.0. Use true_div, or cast before you divide.",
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

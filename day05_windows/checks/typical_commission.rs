use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "halves to even",
            "Division and rounding",
            "Polars' default mode rounds 0.125 to 0.12, and Spark gives \
             0.13. Use the recipe round_half_up.",
            |inputs| port(inputs.table("exchanges")?),
        )
        .mistake(
            "rounding the stored value",
            "Division and rounding",
            "1.005 is stored as 1.00499..., so Polars rounds it to 1.0. \
             Spark rounds the number as it is written, to 1.01. Use the \
             recipe round_half_up.",
            |inputs| stored_value(inputs.table("exchanges")?),
        )
}

fn port(exchanges: LazyFrame) -> PolarsResult<LazyFrame> {
    let mean = col("commission").mean();
    let typical = mean.round(2, RoundMode::default());
    Ok(exchanges.group_by(["currency"]).agg([typical.alias("typical")]))
}

fn stored_value(exchanges: LazyFrame) -> PolarsResult<LazyFrame> {
    let mean = col("commission").mean();
    let typical = mean.round(2, RoundMode::HalfAwayFromZero);
    Ok(exchanges.group_by(["currency"]).agg([typical.alias("typical")]))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "rounding down",
            "Division",
            "Polars makes -75 into -2 hours and 45 minutes. Spark's div \
             rounds towards zero, and its % keeps the sign of the left \
             side.",
            |inputs| port(inputs.table("returns")?),
        )
        .mistake(
            "only the quotient mended",
            "Division",
            "The hours are right, but Polars' % takes the sign of the right \
             side: -75 % 60 is 45, where Spark has -15.",
            |inputs| truncated_hours(inputs.table("returns")?),
        )
}

fn port(returns: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(returns.with_columns([
        (col("late") / lit(60)).alias("hours"),
        (col("late") % lit(60)).alias("minutes"),
    ]))
}

fn truncated_hours(returns: LazyFrame) -> PolarsResult<LazyFrame> {
    let hours = col("late").true_div(lit(60)).cast(DataType::Int64);
    Ok(returns.with_columns([
        hours.alias("hours"),
        (col("late") % lit(60)).alias("minutes"),
    ]))
}

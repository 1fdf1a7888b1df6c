use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "rounding down",
            "Division",
            "Polars rounds down, so -75 becomes -2 hours and 45 minutes. \
             Spark rounds towards zero, and gives -1 hour and -15 minutes.",
            |inputs| port(inputs.table("returns")?),
        )
        .mistake(
            "only the quotient mended",
            "Division",
            "The hours are right, but the minutes are not. In Polars -75 % \
             60 is 45, and in Spark it is -15.",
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

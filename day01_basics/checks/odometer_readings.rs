use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "plain cast",
            "Casts",
            "cast gives null for any text that it cannot read, and that \
             includes a number with spaces around it. Trim with strip_chars, \
             and then use strict_cast.",
            |inputs| port(inputs.table("readings")?),
        )
        .mistake(
            "strict but not trimmed",
            "Casts",
            "strict_cast refuses a number with spaces around it, where Spark \
             ignores them. Trim with strip_chars first.",
            |inputs| untrimmed(inputs.table("readings")?),
        )
        .mistake(
            "trimmed but not strict",
            "Casts",
            "cast turns a typing error into a null, with no warning. \
             strict_cast stops with an error, as Spark does.",
            |inputs| lenient(inputs.table("readings")?),
        )
}

fn port(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let km = col("km").cast(DataType::Int64);
    Ok(readings.with_column(km))
}

fn untrimmed(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let km = col("km").strict_cast(DataType::Int64);
    Ok(readings.with_column(km))
}

fn lenient(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = col("km").str().strip_chars(lit(" \t\r\n"));
    let km = trimmed.cast(DataType::Int64);
    Ok(readings.with_column(km))
}

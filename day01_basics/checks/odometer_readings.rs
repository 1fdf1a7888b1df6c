use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "plain cast",
            "Casts",
            "cast gives null for text that it cannot read, and it cannot \
             read a number with spaces round it.",
            |inputs| port(inputs.table("readings")?),
        )
        .mistake(
            "strict but not trimmed",
            "Casts",
            "Spark ignores spaces round a number. strict_cast refuses them.",
            |inputs| untrimmed(inputs.table("readings")?),
        )
        .mistake(
            "trimmed but not strict",
            "Casts",
            "cast turns a typing error into a null without a word. \
             strict_cast stops, as Spark does.",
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
    let km = col("km").str().strip_chars(lit(NULL)).cast(DataType::Int64);
    Ok(readings.with_column(km))
}

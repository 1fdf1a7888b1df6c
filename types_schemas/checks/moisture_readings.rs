use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a plain max",
            "NaN and null",
            "Polars' max skips NaN, which Spark counts as the largest \
             number. Use nan_max.",
            |inputs| a_plain_max(inputs.table("readings")?),
        )
        .mistake(
            "only nulls filled",
            "NaN and null",
            "Spark's fillna fills NaN as well as null, and fill_null leaves \
             NaN as it is. Call fill_nan too.",
            |inputs| only_nulls_filled(inputs.table("readings")?),
        )
}

fn a_plain_max(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(readings.group_by(["lot"]).agg([
        col("moisture").max().alias("peak"),
        col("moisture").is_nan().sum().alias("jams"),
        col("moisture").fill_nan(11).fill_null(11).mean().alias("typical"),
    ]))
}

fn only_nulls_filled(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(readings.group_by(["lot"]).agg([
        col("moisture").nan_max().alias("peak"),
        col("moisture").is_nan().sum().alias("jams"),
        col("moisture").fill_null(11).mean().alias("typical"),
    ]))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the first tap's null gap",
            "Streaks and sessions",
            "A customer's first tap has no previous tap, so its test is \
             null, and so is its session number. Add fill_null(true) after \
             the test.",
            |inputs| null_gap(inputs.table("taps")?),
        )
        .mistake(
            "whole minutes",
            "Streaks and sessions",
            "total_minutes drops the seconds, so 30 minutes and one second \
             counts as 30. Compare the gap with \
             chrono::Duration::minutes(30).",
            |inputs| whole_minutes(inputs.table("taps")?),
        )
        .mistake(
            "30 minutes exactly",
            "Streaks and sessions",
            "A gap of exactly 30 minutes stays in the same session. Use gt \
             and not gt_eq.",
            |inputs| at_the_limit(inputs.table("taps")?),
        )
        .mistake(
            "sum for a running sum",
            "Streaks and sessions",
            "sum().over(..) gives every tap its customer's whole total, even \
             when the rows are sorted. For the total so far, write \
             cum_sum(false) in place of sum().",
            |inputs| whole_total(inputs.table("taps")?),
        )
}

fn null_gap(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("tapped") - col("tapped").shift(lit(1));
    let starts = gap.gt(lit(chrono::Duration::minutes(30)));
    let session = starts.cum_sum(false).over(["customer"])?;
    Ok(taps
        .sort(["tapped"], Default::default())
        .with_column(session.alias("session"))
        .group_by(["customer", "session"])
        .agg([col("tapped").min().alias("started"), len().alias("taps")]))
}

fn whole_minutes(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("tapped") - col("tapped").shift(lit(1));
    let starts = gap.dt().total_minutes(false).gt(30).fill_null(true);
    let session = starts.cum_sum(false).over(["customer"])?;
    Ok(taps
        .sort(["tapped"], Default::default())
        .with_column(session.alias("session"))
        .group_by(["customer", "session"])
        .agg([col("tapped").min().alias("started"), len().alias("taps")]))
}

fn at_the_limit(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("tapped") - col("tapped").shift(lit(1));
    let starts =
        gap.gt_eq(lit(chrono::Duration::minutes(30))).fill_null(true);
    let session = starts.cum_sum(false).over(["customer"])?;
    Ok(taps
        .sort(["tapped"], Default::default())
        .with_column(session.alias("session"))
        .group_by(["customer", "session"])
        .agg([col("tapped").min().alias("started"), len().alias("taps")]))
}

fn whole_total(taps: LazyFrame) -> PolarsResult<LazyFrame> {
    let gap = col("tapped") - col("tapped").shift(lit(1));
    let starts = gap.gt(lit(chrono::Duration::minutes(30))).fill_null(true);
    let session = starts.sum().over(["customer"])?;
    Ok(taps
        .sort(["tapped"], Default::default())
        .with_column(session.alias("session"))
        .group_by(["customer", "session"])
        .agg([col("tapped").min().alias("started"), len().alias("taps")]))
}

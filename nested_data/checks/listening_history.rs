use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "nulls in the list",
            "Gathering",
            "collect_list leaves nulls out, and Polars keeps them. Call \
             drop_nulls() inside agg.",
            |inputs| nulls_in_the_list(inputs.table("plays")?),
        )
        .mistake(
            "a filter first",
            "Gathering",
            "A filter before the grouping loses a listener whose tracks are \
             all null. Spark keeps that row, with an empty list. Call \
             drop_nulls() inside agg instead.",
            |inputs| a_filter_first(inputs.table("plays")?),
        )
}

fn nulls_in_the_list(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").sort(Default::default());
    Ok(plays.group_by(["listener"]).agg([tracks.alias("tracks")]))
}

fn a_filter_first(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").drop_nulls().sort(Default::default());
    Ok(plays
        .filter(col("track").is_not_null())
        .group_by(["listener"])
        .agg([tracks.alias("tracks")]))
}

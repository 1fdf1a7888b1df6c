use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "null in the set",
        "Gathering",
        "unique counts null as a value and keeps one, but collect_set \
         leaves nulls out. Call drop_nulls() too.",
        |inputs| null_in_the_set(inputs.table("plays")?),
    )
}

fn null_in_the_set(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let genres = col("genre").str().to_lowercase().unique();
    let sorted = col("genres").list().sort(Default::default());
    Ok(plays
        .group_by(["listener"])
        .agg([genres.alias("genres")])
        .with_column(sorted.list().join(lit(", "), true).alias("label")))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a maximum of each",
        "Structs",
        "The maximum of each column can come from a different row. All \
         three values must come from the latest play, so use sort_by and \
         last.",
        |inputs| a_maximum_of_each(inputs.table("plays")?),
    )
}

fn a_maximum_of_each(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let latest = as_struct(vec![
        col("at").max(),
        col("track").max(),
        col("device").max(),
    ]);
    Ok(plays
        .group_by(["listener"])
        .agg([latest.alias("latest")])
        .unnest(cols(["latest"]), None))
}

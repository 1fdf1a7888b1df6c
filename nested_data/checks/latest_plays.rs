use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a maximum of each",
            "Structs",
            "The maximum of each column can come from a different row. All \
         three values must come from the latest play, so use sort_by and \
         last.",
            |inputs| a_maximum_of_each(inputs.table("plays")?),
        )
        .mistake(
            "max of a struct",
            "Structs",
            "In Polars, max of a struct gives null, with no error. Sort \
             the struct by its three columns with sort_by, and take the \
             last value.",
            |inputs| max_of_a_struct(inputs.table("plays")?),
        )
        .mistake(
            "a sort by time alone",
            "Structs",
            "Spark's max of a struct breaks a tie in the time with the \
             track, and then with the device. Give sort_by all three \
             columns, in that order.",
            |inputs| a_sort_by_time_alone(inputs.table("plays")?),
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

fn max_of_a_struct(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let play = as_struct(vec![col("at"), col("track"), col("device")]);
    let latest = play.max();
    Ok(plays
        .group_by(["listener"])
        .agg([latest.alias("latest")])
        .unnest(cols(["latest"]), None))
}

fn a_sort_by_time_alone(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let play = as_struct(vec![col("at"), col("track"), col("device")]);
    let latest = play.sort_by(["at"], Default::default()).last();
    Ok(plays
        .group_by(["listener"])
        .agg([latest.alias("latest")])
        .unnest(cols(["latest"]), None))
}

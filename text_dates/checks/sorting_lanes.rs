use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "counting from one",
            "Shaping text",
            "Spark's substring counts from 1, and Polars' slice counts from \
             0. The fifth character is at position 4.",
            |inputs| counting_from_one(inputs.table("parcels")?),
        )
        .mistake(
            "a match anywhere",
            "Regular expressions",
            "like matches from the start of the text, and contains matches \
             anywhere in it. Start the pattern with ^.",
            |inputs| a_match_anywhere(inputs.table("parcels")?),
        )
}

fn counting_from_one(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let lane = (col("code").str().slice(lit(5), lit(2)))
        .str()
        .replace_all(lit("O"), lit("0"), true)
        .str()
        .replace_all(lit("I"), lit("1"), true);
    Ok(parcels
        .filter(col("code").str().contains(lit("(?s)^EX.-"), true))
        .with_column(lane.alias("lane")))
}

fn a_match_anywhere(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let lane = (col("code").str().slice(lit(4), lit(2)))
        .str()
        .replace_all(lit("O"), lit("0"), true)
        .str()
        .replace_all(lit("I"), lit("1"), true);
    Ok(parcels
        .filter(col("code").str().contains(lit("EX.-"), true))
        .with_column(lane.alias("lane")))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an inner explode",
            "Spreading",
            "posexplode_outer keeps a row for an empty list and for a null \
             list. Set empty_as_null and keep_nulls to true.",
            |inputs| an_inner_explode(inputs.table("playlists")?),
        )
        .mistake(
            "one number too few",
            "Positions",
            "int_ranges stops before its end, where Spark's sequence \
             includes it. So three tracks get only [1, 2]. End the range at \
             list().len() + lit(1).",
            |inputs| one_number_too_few(inputs.table("playlists")?),
        )
}

fn an_inner_explode(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let end = col("tracks").list().len() + lit(1);
    let numbers = int_ranges(lit(1), end, lit(1), DataType::Int64);
    let outer = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(playlists
        .select([
            col("playlist"),
            numbers.alias("number"),
            col("tracks").alias("track"),
        ])
        .explode(cols(["number", "track"]), outer))
}

fn one_number_too_few(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let end = col("tracks").list().len();
    let numbers = int_ranges(lit(1), end, lit(1), DataType::Int64);
    let outer = ExplodeOptions { empty_as_null: true, keep_nulls: true };
    Ok(playlists
        .select([
            col("playlist"),
            numbers.alias("number"),
            col("tracks").alias("track"),
        ])
        .explode(cols(["number", "track"]), outer))
}

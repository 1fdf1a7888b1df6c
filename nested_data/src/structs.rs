//! Structs, what stands in for maps, and JSON in a column.

use polars::prelude::*;

/// `as_struct` packs columns into one. Spark's `max(struct(a, b))` is the row
/// with the largest `a`, ties going to `b`. Polars says that with `sort_by` and
/// `last`. Nulls come first in both.
pub fn structs(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let play = as_struct(vec![col("seconds"), col("track")]);
    let longest =
        play.sort_by(["seconds", "track"], Default::default()).last();
    Ok(plays.group_by_stable(["listener"]).agg([longest.alias("longest")]))
}

/// A map of constants is `replace_strict`: the keys, the values, what any other
/// key gives, and the result's type. `replace` would keep other keys as they
/// are. `implode` makes one list of a series.
pub fn maps(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = lit(Series::new("".into(), ["Tide", "Dusk"])).implode(true);
    let years = lit(Series::new("".into(), [2019, 2023])).implode(true);
    let year = col("track").replace_strict(
        tracks,
        years,
        Some(lit(NULL)),
        Some(DataType::Int32),
    );
    Ok(plays.with_column(year.alias("year")))
}

/// `json_decode` is `from_json`, until one text is malformed. Then the whole
/// query fails, where Spark gives that row nulls.
pub fn json_or_fail(messages: LazyFrame) -> PolarsResult<LazyFrame> {
    let shape = DataType::Struct(vec![
        Field::new("track".into(), DataType::String),
        Field::new("ms".into(), DataType::Int64),
    ]);
    Ok(messages
        .with_column(col("body").str().json_decode(shape))
        .unnest(cols(["body"]), None))
}

/// `json_path_match` is `get_json_object`. It gives text, and null for a missing
/// key or malformed JSON. It parses once for each field, so prefer `json_decode`
/// for text that you trust.
pub fn json(messages: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |path: &str| col("body").str().json_path_match(lit(path));
    Ok(messages.select([
        col("id"),
        field("$.track").alias("track"),
        field("$.ms").cast(DataType::Int64).alias("ms"),
    ]))
}

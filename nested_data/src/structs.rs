//! Structs, and JSON in a column.

use polars::prelude::*;

/// Find each listener's longest play, as a struct of its seconds and its
/// track.
///
/// `as_struct` is Spark's `struct`. It takes a `vec![..]`, not an array.
///
/// Spark's `max` of a struct compares the first field, and breaks a tie with
/// the second. In Polars, sort the group by those columns with `sort_by`, and
/// take the `last` value. In both engines a null sorts before any other
/// value.
pub fn structs(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let play = as_struct(vec![col("seconds"), col("track")]);
    let longest =
        play.sort_by(["seconds", "track"], Default::default()).last();
    Ok(plays.group_by_stable(["listener"]).agg([longest.alias("longest")]))
}

/// Each play as a struct, which is null if the track is not known.
fn packed(plays: LazyFrame) -> LazyFrame {
    let play = when(col("track").is_not_null())
        .then(as_struct(vec![col("track"), col("seconds")]))
        .otherwise(lit(NULL));
    plays.select([col("listener"), play.alias("play")])
}

/// `struct_().field_by_name` is `getField`. The underscore is there because
/// `struct` is a keyword in Rust. This try takes the struct apart and packs
/// it again. But `as_struct` never gives null, so a null struct comes back as
/// a struct of two nulls.
pub fn fields_packed_again(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let track = col("play").struct_().field_by_name("track");
    let seconds = col("play").struct_().field_by_name("seconds");
    let play = as_struct(vec![track.str().to_uppercase(), seconds]);
    Ok(packed(plays).with_column(play.alias("play")))
}

/// Change one field of a struct: put the track in capitals.
///
/// `with_fields` is `withField`, and it leaves a null struct null. Each
/// expression replaces the field that has its name, which is `track` here.
/// Give it another name with `alias` to add a field.
pub fn fields(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let track = col("play").struct_().field_by_name("track");
    let capitals = track.str().to_uppercase();
    let play = col("play").struct_().with_fields(vec![capitals]);
    Ok(packed(plays).with_column(play))
}

/// Turn the fields of a struct into columns. `packed` is from the step
/// before, and gives a `listener` and a struct called `play`.
///
/// `unnest` is `select("play.*")`, except that it keeps the other columns
/// too. Its second argument is a separator. With `None`, the columns are
/// named after the fields. With `Some("_".into())`, they would be
/// `play_track` and `play_seconds`.
pub fn struct_columns(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(packed(plays).unnest(cols(["play"]), None))
}

/// `json_decode` is `from_json`, and takes the type to read. Use it for text
/// that you trust. If one value is malformed, the whole query fails, where
/// Spark gives nulls for that row.
pub fn json_or_fail(messages: LazyFrame) -> PolarsResult<LazyFrame> {
    let shape = DataType::Struct(vec![
        Field::new("track".into(), DataType::String),
        Field::new("ms".into(), DataType::Int64),
    ]);
    Ok(messages
        .with_column(col("body").str().json_decode(shape))
        .unnest(cols(["body"]), None))
}

/// Read two fields from the JSON text in each message.
///
/// `json_path_match` is `get_json_object`. It gives null for a missing key
/// and for malformed JSON. A path can go deeper, as in `$.album.title`. The
/// result is always text, so cast a number. Each call parses the JSON again,
/// which makes it slower than `json_decode` when you want many fields.
pub fn json(messages: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |path: &str| col("body").str().json_path_match(lit(path));
    Ok(messages.select([
        col("id"),
        field("$.track").alias("track"),
        field("$.ms").cast(DataType::Int64).alias("ms"),
    ]))
}

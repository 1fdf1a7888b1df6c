//! What stands in for Spark's maps.

use polars::prelude::*;

/// Look up each track's year in a small map of constants.
///
/// Polars has no map type, so `replace_strict` takes the keys and the values
/// as two lists. A `Series` is a column of values, and `"".into()` gives it
/// an empty name. `implode` packs that column into one list, and
/// `maintain_order` keeps its items in order.
///
/// `default` is the result for any other key. Spark's map gives null there.
/// With `None`, an unknown key such as Ember would be an error. For a long
/// list of keys, join to a table instead.
pub fn maps(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = Series::new("".into(), ["Tide", "Dusk"]);
    let years = Series::new("".into(), [2019, 2023]);
    let maintain_order = true;
    let default = Some(lit(NULL));
    let year = col("track").replace_strict(
        lit(tracks).implode(maintain_order),
        lit(years).implode(maintain_order),
        default,
        Some(DataType::Int32), // The type of the result.
    );
    Ok(plays.with_column(year.alias("year")))
}

/// Each listener has a map from a track to its longest play. Look up the key
/// "Tide" in it.
///
/// A Spark map reaches Polars as a list of structs, each with the fields
/// `key` and `value`. So inside `list().agg`, `element()` is a column of
/// those structs. The code keeps the values whose key is "Tide", and takes
/// the first. If there is none, `first` gives null, as Spark does for a
/// missing key.
///
/// `list().len()` is the size of such a map. To get one row for each entry,
/// `explode` the list and `unnest` the struct.
pub fn map_columns(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let key = element().struct_().field_by_name("key");
    let value = element().struct_().field_by_name("value");
    let found = value.filter(key.eq(lit("Tide"))).first();
    let tide = col("longest").list().agg(found);
    Ok(longest_by_track(plays).select([col("listener"), tide.alias("tide")]))
}

/// Builds the column `longest`, in the shape that a map has in Polars.
fn longest_by_track(plays: LazyFrame) -> LazyFrame {
    let entry = as_struct(vec![col("track").alias("key"), col("value")]);
    plays
        .filter(col("track").is_not_null())
        .group_by_stable(["listener", "track"])
        .agg([col("seconds").max().alias("value")])
        .group_by_stable(["listener"])
        .agg([entry.alias("longest")])
}

// Numbered tracks
//
// The numbers are made while each row is still whole, so they need no key and
// no window. An empty range explodes just as an empty list does.

use polars::prelude::*;

/// `playlist`, `number` and `track`.
pub fn numbered_tracks(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let end = col("tracks").list().len() + lit(1);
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

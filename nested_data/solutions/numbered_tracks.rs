// Numbered tracks
//
// `int_ranges` gives a playlist of three tracks the list `[1, 2, 3]`, and the
// two lists explode together. An empty playlist gets an empty list of
// numbers. With both options `true`, it keeps one row of nulls, as in
// `posexplode_outer`.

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

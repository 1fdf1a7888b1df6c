// Player events
//
// `json_path_match` gives null for a missing key and for malformed JSON, as
// `from_json` does by default. Its result is always text, so `ms` needs a
// cast.

use polars::prelude::*;

/// `id`, `track` and `ms`.
pub fn player_events(events: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |path: &str| col("body").str().json_path_match(lit(path));
    Ok(events.select([
        col("id"),
        field("$.track").alias("track"),
        field("$.position.ms").cast(DataType::Int64).alias("ms"),
    ]))
}

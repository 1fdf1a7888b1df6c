// Sorting lanes
//
// `slice` counts from 0, so Spark's position 5 is 4. `translate` becomes one
// `replace_all` for each letter, whose `true` is `literal`: the letter is
// plain text. That works as long as no call puts in a character that a later
// call replaces. Otherwise use `replace_many`.
//
// The `true` in `contains` is `strict`, which makes an invalid pattern an
// error. `(?s)` lets `.` match a line end, as `_` does in `like`.

use polars::prelude::*;

/// `code` and `lane`, for the express parcels.
pub fn sorting_lanes(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let lane = (col("code").str().slice(lit(4), lit(2)))
        .str()
        .replace_all(lit("O"), lit("0"), true)
        .str()
        .replace_all(lit("I"), lit("1"), true);
    Ok(parcels
        .filter(col("code").str().contains(lit("(?s)^EX.-"), true))
        .with_column(lane.alias("lane")))
}

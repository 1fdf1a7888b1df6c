// Sorting lanes
//
// Spark's fifth character is at position 4. For a few letters, chained
// replacements read better than `replace_many`, as long as no replacement
// feeds the next.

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

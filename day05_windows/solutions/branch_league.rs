// Branch league
//
// Once the rows are in Spark's order, all three ranks are positions. `line`
// is the row's own. `place` is the first line among equal figures, and `band`
// counts the rows that open a new place. `over` treats nulls as one group, so
// they need no special case. The recipes `rank_descending` and
// `dense_rank_descending` give the same without a sort.

use polars::prelude::*;
use shared::recipes::row_number;

/// Each branch, with its `line`, `place` and `band`.
pub fn branch_league(branches: LazyFrame) -> PolarsResult<LazyFrame> {
    let best_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    let place = col("line").min().over(["loans"])?;
    let band = col("line").eq(col("place")).cum_sum(false);
    Ok(branches
        .sort(["loans", "branch"], best_first)
        .with_column(row_number(col("branch")).alias("line"))
        .with_column(place.alias("place"))
        .with_column(band.alias("band")))
}

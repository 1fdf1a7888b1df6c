// Branch league
//
// `rank_descending` is Polars' `rank` with `RankMethod::Min`, and
// `dense_rank_descending` uses `RankMethod::Dense`. Both recipes also rank
// the nulls last, which is what the port forgot. The window has no partition,
// so there is no `over`.
//
// `row_number` numbers the rows as they stand, so it needs the sort. In each
// `[true, false]`, the first flag is for `loans`, which descends with its
// nulls last, and the second is for `branch`.

use polars::prelude::*;
use shared::recipes::{dense_rank_descending, rank_descending, row_number};

/// Each branch, with its `line`, `place` and `band`.
pub fn branch_league(branches: LazyFrame) -> PolarsResult<LazyFrame> {
    let best_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    Ok(branches.sort(["loans", "branch"], best_first).with_columns([
        row_number(col("branch")).alias("line"),
        rank_descending(col("loans")).alias("place"),
        dense_rank_descending(col("loans")).alias("band"),
    ]))
}

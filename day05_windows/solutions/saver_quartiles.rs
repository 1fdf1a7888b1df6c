// Saver quartiles
//
// `ntile` splits the rows by position, so two equal balances can land in
// different groups. With six savers, each group gets 6 / 4 = 1 row, and the
// two spare rows go to the first two groups. The groups then end at rows 2,
// 4, 5 and 6.
//
// `is_past(k)` is 1 if a row comes after the end of group k, and 0 if not. A
// row's quartile is 1 plus the number of groups that it is past. In each
// `[true, false]`, the first flag is for `balance` and the second for
// `account`.

use polars::prelude::*;
use shared::recipes::row_number;

/// Each saver, with their `quartile`.
pub fn saver_quartiles(savers: LazyFrame) -> PolarsResult<LazyFrame> {
    let richest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    let rows = || len().cast(DataType::Int64);
    let is_past = |groups: i64| {
        let spare = (rows() % lit(4)).clip_max(lit(groups));
        let boundary = rows().floor_div(lit(4)) * lit(groups) + spare;
        row_number(col("account")).gt(boundary).cast(DataType::Int64)
    };
    let quartile = lit(1) + is_past(1) + is_past(2) + is_past(3);
    Ok(savers
        .sort(["balance", "account"], richest_first)
        .with_column(quartile.alias("quartile")))
}

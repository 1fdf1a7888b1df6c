// Saver quartiles
//
// `ntile` splits positions, not values, so equal balances can land in
// different groups. The first k groups hold k times the base size, plus one
// spare row each while spare rows last. A row's quartile is 1 plus the number
// of those boundaries that it has passed.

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

// Biggest expenses
//
// One sort serves as the window's order and as the result's, because a filter
// keeps the order. A row number has no ties, so two means two. Polars can
// filter on a window directly, where Spark needs a column first.

use polars::prelude::*;
use shared::recipes::row_number;

/// At most two expenses of each account, biggest first.
pub fn biggest_expenses(expenses: LazyFrame) -> PolarsResult<LazyFrame> {
    let biggest_first = SortMultipleOptions::default()
        .with_order_descending_multi([false, true, false])
        .with_nulls_last_multi([false, true, false]);
    let place = row_number(col("id")).over(["account"])?;
    Ok(expenses
        .sort(["account", "amount", "id"], biggest_first)
        .filter(place.lt_eq(2)))
}

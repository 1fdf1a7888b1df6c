// Biggest expenses
//
// The one sort gives the order of both the window and the result, because a
// filter keeps the rows in order. In each `[false, true, false]`, the `true`
// is for `amount`, which descends with its nulls last.
//
// Two rows never share a row number, so at most two pass the filter. Polars
// accepts a window directly in `filter`, where Spark needs it as a column
// first.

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

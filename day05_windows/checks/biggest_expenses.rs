use checker::Check;
use polars::prelude::*;
use shared::recipes::{rank_descending, row_number};

pub fn check() -> Check {
    Check::default()
        .mistake(
            "rank for row_number",
            "Ties",
            "Equal amounts share a rank, so more than two rows can pass the \
             filter. Use row_number.",
            |inputs| by_rank(inputs.table("expenses")?),
        )
        .mistake(
            "nulls first",
            "Order and partition",
            "A descending sort puts nulls first in Polars, so the null \
             amounts take the top places. Ask for nulls last on the amount.",
            |inputs| nulls_first(inputs.table("expenses")?),
        )
}

fn by_rank(expenses: LazyFrame) -> PolarsResult<LazyFrame> {
    let biggest_first = SortMultipleOptions::default()
        .with_order_descending_multi([false, true, false])
        .with_nulls_last_multi([false, true, false]);
    let place = rank_descending(col("amount")).over(["account"])?;
    Ok(expenses
        .sort(["account", "amount", "id"], biggest_first)
        .filter(place.lt_eq(2)))
}

fn nulls_first(expenses: LazyFrame) -> PolarsResult<LazyFrame> {
    let biggest_first = SortMultipleOptions::default()
        .with_order_descending_multi([false, true, false]);
    let place = row_number(col("id")).over(["account"])?;
    Ok(expenses
        .sort(["account", "amount", "id"], biggest_first)
        .filter(place.lt_eq(2)))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "nulls first",
            "Sorting nulls",
            "Polars puts nulls first even in a descending sort, so the \
             unfinished rides take the top places. Ask for nulls last on \
             minutes.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "one direction for both keys",
            "Sorting nulls",
            "with_order_descending(true) makes both columns descend, so the \
             higher ride number wins a tie. with_order_descending_multi \
             takes one flag for each column.",
            |inputs| both_descending(inputs.table("rides")?),
        )
}

fn port(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(rides.sort(["minutes", "ride"], order).limit(3))
}

fn both_descending(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending(true)
        .with_nulls_last(true);
    Ok(rides.sort(["minutes", "ride"], order).limit(3))
}

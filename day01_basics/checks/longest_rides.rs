use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "nulls first",
            "Sorting nulls",
            "Polars puts nulls first even when descending, so unfinished \
             rides take the top places.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "one direction for both keys",
            "Sorting nulls",
            "with_order_descending turns every key round. The _multi form \
             takes one flag for each key.",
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

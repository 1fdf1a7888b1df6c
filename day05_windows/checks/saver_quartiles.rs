use checker::Check;
use polars::prelude::*;
use shared::recipes::row_number;

pub fn check() -> Check {
    Check::default().mistake(
        "scaling the position",
        "Ranks",
        "position * 4 / rows splits six savers into 2, 1, 2 and 1. ntile \
         gives the spare rows to the first groups: 2, 2, 1 and 1.",
        |inputs| scaled(inputs.table("savers")?),
    )
}

fn scaled(savers: LazyFrame) -> PolarsResult<LazyFrame> {
    let richest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last(true);
    let position = row_number(col("account")) - lit(1);
    let quartile = (position * lit(4)).floor_div(len()) + lit(1);
    Ok(savers
        .sort(["balance", "account"], richest_first)
        .with_column(quartile.alias("quartile")))
}

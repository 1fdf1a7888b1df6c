use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "nulls first",
            "Order and partition",
            "A descending sort puts nulls first in Polars, so the row with \
             no date wins. Spark puts them last. Add with_nulls_last(true).",
            |inputs| port(inputs.table("addresses")?),
        )
        .mistake(
            "every row of the latest day",
            "Ties",
            "Comparing with the latest date keeps all the rows of that day, \
             and keeps none if every date is null. Sort, and use \
             unique_stable to keep one row.",
            |inputs| latest_day(inputs.table("addresses")?),
        )
}

fn port(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    let latest_first =
        SortMultipleOptions::default().with_order_descending(true);
    Ok(addresses
        .sort(["moved", "id"], latest_first)
        .unique_stable(Some(cols(["customer"])), UniqueKeepStrategy::First))
}

fn latest_day(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    let latest = col("moved").max().over(["customer"])?;
    Ok(addresses.filter(col("moved").eq(latest)))
}

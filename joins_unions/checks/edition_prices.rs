use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "half of the key",
            "Keys that repeat",
            "The price list has the same isbn once for each format, so each \
             order gets the price of every format. Join on isbn and format \
             together.",
            |inputs| {
                by_isbn(inputs.table("orders")?, inputs.table("prices")?)
            },
        )
        .mistake(
            "the second key as a filter",
            "Rows with no match",
            "The filter on format also drops the orders that have no price. \
             Put both keys in the join.",
            |inputs| {
                filter_after(inputs.table("orders")?, inputs.table("prices")?)
            },
        )
}

fn by_isbn(orders: LazyFrame, prices: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders
        .left_join(prices, col("isbn"), col("isbn"))
        .select([col("order_id"), col("price")]))
}

fn filter_after(
    orders: LazyFrame,
    prices: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(orders
        .left_join(prices, col("isbn"), col("isbn"))
        .filter(col("format").eq(col("format_right")))
        .select([col("order_id"), col("price")]))
}

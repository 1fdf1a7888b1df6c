use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "half of the key",
            "Keys that repeat",
            "An isbn alone repeats in the price list, so each order gets \
             the price of every format.",
            |inputs| {
                by_isbn(inputs.table("orders")?, inputs.table("prices")?)
            },
        )
        .mistake(
            "the second key as a filter",
            "Rows with no match",
            "A filter after a left join drops the orders with no match. Put \
             both keys in the join.",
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

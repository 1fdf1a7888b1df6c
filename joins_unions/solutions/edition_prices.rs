// Edition prices
//
// Rows match when every pair of keys is equal. With both keys in the join, an
// order meets at most one price, and the left join keeps an order that meets
// none.

use polars::prelude::*;

/// The `order_id` and `price` of every order.
pub fn edition_prices(
    orders: LazyFrame,
    prices: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let keys = [col("isbn"), col("format")];
    let args = JoinArgs::new(JoinType::Left);
    Ok(orders
        .join(prices, &keys, &keys, args)
        .select([col("order_id"), col("price")]))
}

// Edition prices
//
// `join` takes an array of keys for each table, and two rows match when all
// their keys are equal. With both keys in the join, an order matches at most
// one price. The left join keeps an order that matches none. `&keys` lends
// the array, so that it can be used twice.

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

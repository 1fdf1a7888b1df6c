// Edition prices
//
// A book has one `price` for each `format`. Give every order the price of its
// `isbn` in its `format`, or null if that edition is not listed. A null in
// either key matches nothing.
//
// In Spark:
//
//     priced = orders.join(prices, ["isbn", "format"], "left")
//     return priced.select("order_id", "price")
//
// orders (Int64, String, String):
//
//     order_id  isbn  format
//     1         B1    paper
//     2         B1    audio
//     3         B2    paper
//
// prices (String, String, Int64):
//
//     format  isbn  price
//     paper   B1    800
//     audio   B1    1200
//     paper   B2    650
//
// Expected, in any order (Int64, Int64):
//
//     order_id  price
//     1         800
//     2         1200
//     3         650
//
// Check: cargo course check edition_prices
// Hint:  cargo course hint edition_prices

use polars::prelude::*;

/// The `order_id` and `price` of every order.
pub fn edition_prices(
    orders: LazyFrame,
    prices: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Delivery quotes
//
// Quote every book with every courier. The `total` is the book's `price` plus
// the courier's `price`, or null if either is unknown.
//
// In Spark:
//
//     total = (books.price + couriers.price).alias("total")
//     return books.crossJoin(couriers).select("title", "courier", total)
//
// books (String, Int64):
//
//     title    price
//     Emma     800
//     Dracula  650
//
// couriers (String, Int64):
//
//     courier  price
//     post     200
//     bike     450
//
// Expected, in any order (String, String, Int64):
//
//     title    courier  total
//     Dracula  bike     1100
//     Dracula  post     850
//     Emma     bike     1250
//     Emma     post     1000
//
// Check: cargo course check delivery_quotes
// Hint:  cargo course hint delivery_quotes

use polars::prelude::*;

/// `title`, `courier` and `total` for every pair.
pub fn delivery_quotes(
    books: LazyFrame,
    couriers: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

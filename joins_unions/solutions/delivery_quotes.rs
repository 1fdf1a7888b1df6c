// Delivery quotes
//
// A cross join pairs every book with every courier. Both tables have a
// `price`, and a Polars frame cannot hold two columns of one name. So the
// courier's becomes `price_right`. The `None` asks for that usual suffix.

use polars::prelude::*;

/// `title`, `courier` and `total` for every pair.
pub fn delivery_quotes(
    books: LazyFrame,
    couriers: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let total = col("price") + col("price_right");
    Ok(books.cross_join(couriers, None).select([
        col("title"),
        col("courier"),
        total.alias("total"),
    ]))
}

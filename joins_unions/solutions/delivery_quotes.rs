// Delivery quotes
//
// A cross join pairs every row with every row. Spark tells two columns of one
// name apart by their frames. Names in a Polars frame are unique, so the
// right table's gains the suffix `_right`.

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

// Packing slips
//
// Spark takes a condition that compares the two keys. Polars takes the left
// key and the right key as two arguments, so their names may differ. An inner
// join keeps the pairs whose keys are equal, and in both engines a null key
// matches nothing.

use polars::prelude::*;

/// The `order_id` and `title` of each order for a known book.
pub fn packing_slips(
    orders: LazyFrame,
    books: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let sold = orders.inner_join(books, col("book"), col("isbn"));
    Ok(sold.select([col("order_id"), col("title")]))
}

// Shelf guide
//
// A right join keeps every row of the right table. Polars returns the left
// table's other columns first, so the order is `shelf`, `isbn`, `title`.
// Spark puts the key first, and the `select` does that here.

use polars::prelude::*;

/// `isbn`, `shelf` and `title` for every book in the catalogue.
pub fn shelf_guide(
    shelves: LazyFrame,
    books: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs::new(JoinType::Right);
    Ok(shelves.join(books, [col("isbn")], [col("isbn")], args).select([
        col("isbn"),
        col("shelf"),
        col("title"),
    ]))
}

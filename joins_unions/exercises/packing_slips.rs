// Packing slips
//
// You run a bookshop. A packing slip shows an `order_id` and the `title` of
// the book ordered. An order's `book` is an `isbn` in the catalogue. An order
// that matches no book gets no slip, and a null matches nothing.
//
// In Spark:
//
//     sold = orders.join(books, orders.book == books.isbn)
//     return sold.select("order_id", "title")
//
// orders (Int64, String):
//
//     order_id  book
//     1         B2
//     2         B1
//     3         B2
//
// books (String, String):
//
//     isbn  title
//     B1    Emma
//     B2    Dracula
//     B3    Ulysses
//
// Expected, in any order (Int64, String):
//
//     order_id  title
//     1         Dracula
//     2         Emma
//     3         Dracula
//
// Check: cargo course check packing_slips
// Hint:  cargo course hint packing_slips

use polars::prelude::*;

/// The `order_id` and `title` of each order for a known book.
pub fn packing_slips(
    orders: LazyFrame,
    books: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Reviewed books
//
// The front window shows the stock that has been reviewed. Keep each row of
// `books` whose `isbn` has at least one review. Add no rows or columns, and
// keep rows that `books` itself repeats. A null matches nothing.
//
// In Spark:
//
//     return books.join(reviews, "isbn", "left_semi")
//
// books (String, String):
//
//     isbn  title
//     B1    Emma
//     B2    Dracula
//     B3    Ulysses
//
// reviews (String, Int64):
//
//     isbn  stars
//     B3    2
//     B1    5
//
// Expected, in any order (String, String):
//
//     isbn  title
//     B1    Emma
//     B3    Ulysses
//
// Check: cargo course check reviewed_books
// Hint:  cargo course hint reviewed_books

use polars::prelude::*;

/// The rows of `books` that have a review.
pub fn reviewed_books(
    books: LazyFrame,
    reviews: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

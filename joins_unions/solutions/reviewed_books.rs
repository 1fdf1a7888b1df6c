// Reviewed books
//
// A semi join only asks whether a match exists. It keeps a row of `books`
// once, however many reviews the book has, and it adds no columns.

use polars::prelude::*;

/// The rows of `books` that have a review.
pub fn reviewed_books(
    books: LazyFrame,
    reviews: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(books.semi_join(reviews, col("isbn"), col("isbn")))
}

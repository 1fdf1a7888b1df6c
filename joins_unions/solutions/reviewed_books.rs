// Reviewed books
//
// A semi join only asks whether a match exists. Each row of `books` stays or
// goes, however many reviews it has, and gains no columns.

use polars::prelude::*;

/// The rows of `books` that have a review.
pub fn reviewed_books(
    books: LazyFrame,
    reviews: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(books.semi_join(reviews, col("isbn"), col("isbn")))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an inner join",
            "Keys that repeat",
            "An inner join gives one row for each review. A semi join keeps \
             each book's row once.",
            |inputs| {
                row_per_review(
                    inputs.table("books")?,
                    inputs.table("reviews")?,
                )
            },
        )
        .mistake(
            "unique after an inner join",
            "Keys that repeat",
            "unique removes the copies that the join made, and also those \
             that were in books already.",
            |inputs| {
                Ok(row_per_review(
                    inputs.table("books")?,
                    inputs.table("reviews")?,
                )?
                .unique(None, UniqueKeepStrategy::Any))
            },
        )
}

fn row_per_review(
    books: LazyFrame,
    reviews: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(books.inner_join(
        reviews.select([col("isbn")]),
        col("isbn"),
        col("isbn"),
    ))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an inner join",
            "Keys that repeat",
            "An inner join repeats a book once for each of its reviews. \
             semi_join keeps each row of books once.",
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
            "unique removes the copies that the join made, but also the \
             repeated rows that books already had. semi_join makes no \
             copies.",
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

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the key is not first",
            "Key columns",
            "Polars' right join puts the key after the left table's columns, \
             and Spark puts it first. End with a select in Spark's order.",
            |inputs| port(inputs.table("shelves")?, inputs.table("books")?),
        )
        .mistake(
            "the wrong side kept",
            "Rows with no match",
            "This left join keeps every shelf, and drops the books that are \
             on none. The guide needs every book.",
            |inputs| {
                every_shelf(inputs.table("shelves")?, inputs.table("books")?)
            },
        )
}

fn port(shelves: LazyFrame, books: LazyFrame) -> PolarsResult<LazyFrame> {
    let args = JoinArgs::new(JoinType::Right);
    Ok(shelves.join(books, [col("isbn")], [col("isbn")], args))
}

fn every_shelf(
    shelves: LazyFrame,
    books: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(shelves.left_join(books, col("isbn"), col("isbn")).select([
        col("isbn"),
        col("shelf"),
        col("title"),
    ]))
}

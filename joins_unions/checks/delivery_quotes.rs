use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "the left price twice",
        "Names that clash",
        "After the join, price always means the book's price, so this adds \
         it twice. The courier's price is called price_right.",
        |inputs| {
            left_twice(inputs.table("books")?, inputs.table("couriers")?)
        },
    )
}

fn left_twice(
    books: LazyFrame,
    couriers: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let total = col("price") + col("price");
    Ok(books.cross_join(couriers, None).select([
        col("title"),
        col("courier"),
        total.alias("total"),
    ]))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a left join",
        "Rows with no match",
        "A left join also keeps the orders that match no book. Spark's join \
         is an inner join unless you say otherwise, so use inner_join.",
        |inputs| every_order(inputs.table("orders")?, inputs.table("books")?),
    )
}

fn every_order(
    orders: LazyFrame,
    books: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let sold = orders.left_join(books, col("book"), col("isbn"));
    Ok(sold.select([col("order_id"), col("title")]))
}

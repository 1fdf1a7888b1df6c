use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "any order counts",
            "Rows with no match",
            "This finds only the customers who have never ordered. Filter \
             the orders to the recent ones before the anti join.",
            |inputs| {
                never_ordered(
                    inputs.table("customers")?,
                    inputs.table("orders")?,
                )
            },
        )
        .mistake(
            "looking for old orders",
            "Rows with no match",
            "This finds the customers who have an old order. But one of them \
             may have a recent order too, and another customer may have no \
             order at all. Use anti_join on the recent orders.",
            |inputs| {
                has_old_order(
                    inputs.table("customers")?,
                    inputs.table("orders")?,
                )
            },
        )
        .mistake(
            "a date compared with text",
            "Semi join",
            "Spark converts text to a date when you compare the two, and \
             Polars does not. Write \
             lit(\"2024-01-01\").strict_cast(DataType::Date).",
            |inputs| {
                date_as_text(
                    inputs.table("customers")?,
                    inputs.table("orders")?,
                )
            },
        )
}

fn never_ordered(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(customers.anti_join(orders, col("customer"), col("customer")))
}

fn has_old_order(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let new_year = lit("2024-01-01").strict_cast(DataType::Date);
    let old = orders.filter(col("day").lt(new_year));
    Ok(customers.semi_join(old, col("customer"), col("customer")))
}

fn date_as_text(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let recent = orders.filter(col("day").gt_eq(lit("2024-01-01")));
    Ok(customers.anti_join(recent, col("customer"), col("customer")))
}

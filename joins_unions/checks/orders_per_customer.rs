use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "counting rows",
            "Rows with no match",
            "After a left join, a customer with no order still has one row, \
             and len() counts it. col(\"order_id\").count() skips it.",
            |inputs| {
                count_rows(
                    inputs.table("customers")?,
                    inputs.table("orders")?,
                )
            },
        )
        .mistake(
            "an inner join",
            "Rows with no match",
            "An inner join drops the customers who have no order, so they \
             never get their 0. Use left_join.",
            |inputs| {
                matches_only(
                    inputs.table("customers")?,
                    inputs.table("orders")?,
                )
            },
        )
        .mistake(
            "counting the key",
            "Rows with no match",
            "The column customer comes from the left table, so it keeps its \
             value when no order matches. Count a column of the right \
             table, with col(\"order_id\").count().",
            |inputs| {
                count_keys(
                    inputs.table("customers")?,
                    inputs.table("orders")?,
                )
            },
        )
}

fn count_rows(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(customers
        .left_join(orders, col("customer"), col("customer"))
        .group_by([col("customer")])
        .agg([len().alias("orders")]))
}

fn matches_only(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(customers
        .inner_join(orders, col("customer"), col("customer"))
        .group_by([col("customer")])
        .agg([col("order_id").count().alias("orders")]))
}

fn count_keys(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(customers
        .left_join(orders, col("customer"), col("customer"))
        .group_by([col("customer")])
        .agg([col("customer").count().alias("orders")]))
}

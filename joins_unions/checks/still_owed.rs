use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "joining before summing",
            "Keys that repeat",
            "The join pairs each item with each payment of its order, so \
             prices and payments are added several times. Total each table \
             before the join.",
            |inputs| {
                join_first(inputs.table("items")?, inputs.table("payments")?)
            },
        )
        .mistake(
            "summing distinct values",
            "Keys that repeat",
            "unique removes the copies that the join made, but it also \
             merges two real payments of the same amount. Total each table \
             before the join.",
            |inputs| {
                distinct_sums(
                    inputs.table("items")?,
                    inputs.table("payments")?,
                )
            },
        )
        .mistake(
            "null for an unpaid order",
            "Rows with no match",
            "An order with no payment has a null total after the join, and a \
             price minus null is null. Use fill_null(lit(0)) on the total \
             paid.",
            |inputs| {
                unfilled(inputs.table("items")?, inputs.table("payments")?)
            },
        )
}

fn join_first(
    items: LazyFrame,
    payments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(items
        .left_join(payments, col("order_id"), col("order_id"))
        .group_by([col("order_id")])
        .agg([(col("price").sum() - col("amount").sum()).alias("owed")]))
}

fn distinct_sums(
    items: LazyFrame,
    payments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(items
        .left_join(payments, col("order_id"), col("order_id"))
        .group_by([col("order_id")])
        .agg([(col("price").unique().sum() - col("amount").unique().sum())
            .alias("owed")]))
}

fn unfilled(
    items: LazyFrame,
    payments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let billed = items.group_by([col("order_id")]).agg([col("price").sum()]);
    let paid =
        payments.group_by([col("order_id")]).agg([col("amount").sum()]);
    let owed = col("price") - col("amount");
    Ok(billed
        .left_join(paid, col("order_id"), col("order_id"))
        .select([col("order_id"), owed.alias("owed")]))
}

// Orders per customer
//
// The left join gives a customer without orders one row, padded with null.
// Counting a column of the right table skips that null and gives 0, where
// counting rows would give 1.

use polars::prelude::*;

/// Every `customer`, with their number of `orders`.
pub fn orders_per_customer(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(customers
        .left_join(orders, col("customer"), col("customer"))
        .group_by([col("customer")])
        .agg([col("order_id").count().alias("orders")]))
}

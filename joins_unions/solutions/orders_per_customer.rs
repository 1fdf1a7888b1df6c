// Orders per customer
//
// The left join gives a customer with no orders one row, whose `order_id` is
// null. `count()` skips that null and gives 0. `len()` would count the row
// and give 1.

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

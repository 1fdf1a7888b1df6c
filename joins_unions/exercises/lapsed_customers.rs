// Lapsed customers
//
// Find the customers who have placed no order on or after 1 January 2024,
// including those who never ordered. A null `customer` matches nothing, and
// an order with a null `day` does not count as recent.
//
// In Spark:
//
//     recent = orders.filter(F.col("day") >= "2024-01-01")
//     return customers.join(recent, "customer", "left_anti")
//
// customers (String, String):
//
//     customer  town
//     Ana       Leeds
//     Ben       York
//     Cleo      Bath
//
// orders (String, Date):
//
//     customer  day
//     Ana       2024-02-10
//     Ben       2023-06-01
//
// Expected, in any order (String, String):
//
//     customer  town
//     Ben       York
//     Cleo      Bath
//
// Check: cargo course check lapsed_customers
// Hint:  cargo course hint lapsed_customers

use polars::prelude::*;

/// The rows of `customers` with no order since the start of 2024.
pub fn lapsed_customers(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

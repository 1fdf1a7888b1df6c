// Orders per customer
//
// Count the `orders` of every customer in `customers`, and give 0 to one who
// has never ordered. No customer is listed twice. Leave out the orders of
// anyone who is not listed.
//
// In Spark:
//
//     joined = customers.join(orders, "customer", "left")
//     count = F.count("order_id").alias("orders")
//     return joined.groupBy("customer").agg(count)
//
// customers (String):
//
//     customer
//     Ana
//     Ben
//
// orders (Int64, String):
//
//     order_id  customer
//     1         Ana
//     2         Ben
//     3         Ana
//
// Expected, in any order (String, Int64):
//
//     customer  orders
//     Ana       2
//     Ben       1
//
// Check: cargo course check orders_per_customer
// Hint:  cargo course hint orders_per_customer

use polars::prelude::*;

/// Every `customer`, with their number of `orders`.
pub fn orders_per_customer(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

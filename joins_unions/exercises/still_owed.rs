// Still owed
//
// An order has one or more `items`, and is paid in any number of `payments`,
// perhaps none. For each order that has items, find what is `owed`: the total
// of its prices less the total paid. An overpaid order owes less than 0.
// Neither table holds a null.
//
// In Spark:
//
//     billed = items.groupBy("order_id").agg(F.sum("price").alias("price"))
//     paid = payments.groupBy("order_id").agg(F.sum("amount").alias("paid"))
//     owed = F.col("price") - F.coalesce("paid", F.lit(0))
//     both = billed.join(paid, "order_id", "left")
//     return both.select("order_id", owed.alias("owed"))
//
// items (Int64, Int64):
//
//     order_id  price
//     1         800
//     2         650
//
// payments (Int64, Int64):
//
//     order_id  amount
//     1         800
//     2         400
//
// Expected, in any order (Int64, Int64):
//
//     order_id  owed
//     1         0
//     2         250
//
// Check: cargo course check still_owed
// Hint:  cargo course hint still_owed

use polars::prelude::*;

/// Each `order_id` that has items, and what is `owed` on it.
pub fn still_owed(
    items: LazyFrame,
    payments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

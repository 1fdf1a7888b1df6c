// Still owed
//
// Joining the two tables as they are would pair each item with each payment,
// and both sums would come out too large. So each table is first reduced to
// one row for each order. An order with no payment gets null from the left
// join, and `fill_null` makes that 0.

use polars::prelude::*;

/// Each `order_id` that has items, and what is `owed` on it.
pub fn still_owed(
    items: LazyFrame,
    payments: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let billed = items.group_by([col("order_id")]).agg([col("price").sum()]);
    let paid =
        payments.group_by([col("order_id")]).agg([col("amount").sum()]);
    let owed = col("price") - col("amount").fill_null(lit(0));
    Ok(billed
        .left_join(paid, col("order_id"), col("order_id"))
        .select([col("order_id"), owed.alias("owed")]))
}

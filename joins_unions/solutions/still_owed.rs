// Still owed
//
// Joining the raw tables pairs each item with each payment, and inflates both
// sums. Totalling first leaves one row an order on each side, so the join
// multiplies nothing. An order with no payment gets a null from the left
// join, which here means 0.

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

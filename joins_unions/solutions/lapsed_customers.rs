// Lapsed customers
//
// An anti join keeps the left rows that have no match, so first narrow the
// orders to those that would disqualify a customer. A null key never matches,
// so its row stays. Polars will not compare a date with text: the cast that
// Spark makes unasked is written out.

use polars::prelude::*;

/// The rows of `customers` with no order since the start of 2024.
pub fn lapsed_customers(
    customers: LazyFrame,
    orders: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let new_year = lit("2024-01-01").strict_cast(DataType::Date);
    let recent = orders.filter(col("day").gt_eq(new_year));
    Ok(customers.anti_join(recent, col("customer"), col("customer")))
}

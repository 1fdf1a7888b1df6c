// Lapsed customers
//
// An anti join keeps the left rows that have no match. So first keep only the
// recent orders, and then find the customers who match none of them. A null
// customer never matches, so that row stays.
//
// Spark converts text to a date when you compare the two. Polars does not, so
// the text is cast first.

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

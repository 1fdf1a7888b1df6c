//! A `ROWS` running total and a row number, both ways.

use polars::prelude::*;
use shared::recipes::{row_number, running_sum};

use crate::session::run_sql;

/// A `ROWS` frame stops at the current row, which is what Polars SQL does
/// with any ordered `SUM`. Ties go to the earlier row, so number the rows
/// first. One `OVER` cannot mix directions: negate the amount instead of
/// writing `DESC`, and sort on `IS NULL` to put nulls last.
pub fn windows_sql(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let query = "
        SELECT customer_id, sale_date, amount,
               SUM(amount) OVER by_date AS running_total,
               CAST(ROW_NUMBER() OVER by_amount AS BIGINT) AS amount_rank
        FROM transactions
        WINDOW by_date AS (PARTITION BY customer_id ORDER BY sale_date, line
                           ROWS UNBOUNDED PRECEDING),
               by_amount AS (PARTITION BY customer_id
                             ORDER BY amount IS NULL, 0 - amount, line)";
    let numbered = transactions.with_row_index("line", None);
    run_sql(query, [("transactions", numbered)])
}

/// Polars SQL accepts `NULLS LAST` inside `OVER`, and ignores it.
pub fn nulls_last_ignored(
    transactions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let query = "
        SELECT amount, ROW_NUMBER() OVER (
            PARTITION BY customer_id ORDER BY amount DESC NULLS LAST
        ) AS amount_rank
        FROM transactions";
    run_sql(query, [("transactions", transactions)])
}

/// The window is a closure, defined once. `over_with_options` orders each
/// partition without moving the frame's rows, and keeps ties in their order.
/// `running_sum` is `cum_sum`, carried past nulls as in `day05_windows`.
pub fn windows_api(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let per_customer = |value: Expr, key: &str, order: SortOptions| {
        let order = ([col(key)], order.with_maintain_order(true));
        let partition = Some([col("customer_id")]);
        value.over_with_options(partition, Some(order), Default::default())
    };
    let ascending = SortOptions::default();
    let descending =
        ascending.with_order_descending(true).with_nulls_last(true);
    let total =
        per_customer(running_sum(col("amount")), "sale_date", ascending)?;
    let rank = per_customer(row_number(col("amount")), "amount", descending)?;
    Ok(transactions.with_columns([
        total.alias("running_total"),
        rank.alias("amount_rank"),
    ]))
}

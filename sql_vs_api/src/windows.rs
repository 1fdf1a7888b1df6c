//! Windows both ways, and where Polars SQL's are not Spark's.

use polars::prelude::*;
use polars::sql::SQLContext;
use shared::recipes::{row_number, running_sum};

use crate::session::run_sql;

/// Give each sale two window columns: the customer's running total by date,
/// and the sale's rank by amount, largest first.
///
/// `WINDOW` names each window once. `ROWS UNBOUNDED PRECEDING` is every row
/// up to the current one. `with_row_index` numbers the rows in a column
/// `line`, and its `None` means that they start at 0. Ordering by `line` last
/// settles ties in favour of the earlier row.
///
/// Inside `OVER`, Polars SQL ignores `NULLS LAST`, and cannot mix ascending
/// and descending keys. So `amount IS NULL` comes first, which puts the nulls
/// last because false sorts before true. `0 - amount` then takes the place of
/// `amount DESC`.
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

/// Polars SQL accepts `NULLS LAST` inside `OVER`, but ignores it. The sale
/// with no amount gets rank 1, where Spark gives it rank 3.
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

/// With the API, a closure takes the place of the named window.
///
/// `over_with_options` takes the partition and the order, as
/// `Window.partitionBy(..).orderBy(..)` does, and leaves the frame's rows
/// where they are. `with_maintain_order(true)` keeps tied rows in their
/// order. The last argument, `Default::default()`, asks for one value for
/// each row.
///
/// `running_sum` and `row_number` are the recipes from lesson 3.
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

/// Polars SQL ignores the window's `ORDER BY` for `AVG`, and gives no
/// warning. Every row gets the average of the whole partition.
pub fn whole_average(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("sales", transactions.with_row_index("line", None));
    context.execute(
        "SELECT customer_id, amount, AVG(amount) OVER (
             PARTITION BY customer_id ORDER BY line) AS average
         FROM sales",
    )
}

/// In Spark, `AVG` over an ordered window is the average so far. Here the
/// order is that of the table's rows, which are numbered in `line`.
///
/// `SUM` and `COUNT` do follow the order, so divide one by the other. Use
/// `COUNT(amount)`, which skips nulls as `AVG` does, and not `COUNT(*)`. The
/// `CAST` adds in floats, as Spark's `AVG` does, so that a huge total cannot
/// overflow.
///
/// Write `COUNT`'s window out in full. Over a named `WINDOW`, Polars SQL
/// counts the whole partition.
pub fn running_average(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("sales", transactions.with_row_index("line", None));
    context.execute(
        "SELECT customer_id, amount,
             SUM(CAST(amount AS DOUBLE))
                 OVER (PARTITION BY customer_id ORDER BY line)
             / COUNT(amount) OVER (PARTITION BY customer_id ORDER BY line)
             AS average
         FROM sales",
    )
}

/// Polars SQL stops at the current row, so the two purchases of 2 January get
/// 2 and 3. Spark gives both of them 3.
pub fn ties_left_out(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("purchases", purchases);
    context.execute(
        "SELECT customer, date, COUNT(*) OVER (ORDER BY date) AS so_far
         FROM purchases WHERE date IS NOT NULL",
    )
}

/// Beside each purchase, count the purchases up to its date. When a window has
/// `ORDER BY` and no `ROWS` clause, Spark includes every row that ties with
/// the current one.
///
/// Spark reads this window as `RANGE UNBOUNDED PRECEDING`, and Polars SQL
/// refuses `RANGE`. So remove the ties first. `daily` has one row for each
/// date, `running` adds those rows up, and the join gives each purchase the
/// total for its date.
///
/// A join never matches a null key, so this works only for rows that have a
/// date.
pub fn default_frame(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("purchases", purchases);
    context.execute(
        "WITH daily AS (
             SELECT date, COUNT(*) AS made FROM purchases
             WHERE date IS NOT NULL GROUP BY date),
         running AS (
             SELECT date, SUM(made) OVER (ORDER BY date) AS so_far
             FROM daily)
         SELECT customer, date, so_far
         FROM purchases JOIN running USING (date)
         ORDER BY date, customer",
    )
}

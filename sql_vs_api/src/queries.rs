//! A filter and a report, each both ways.

use chrono::NaiveDate;
use polars::prelude::*;
use polars::sql::SQLContext;
use shared::recipes::sum_or_null;

use crate::session::run_sql;

/// Polars runs SQL too. This filter is the same text as Spark's.
///
/// A `SQLContext` plays the part of the Spark session, and comes from
/// `use polars::sql::SQLContext;`. `register` gives a frame a name, as
/// `createOrReplaceTempView` does. `execute` is `spark.sql`: it returns a
/// lazy frame, or an error if the query is wrong. The context must be `mut`,
/// because running a query changes it.
pub fn filter_sql(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let query = "
        SELECT customer_id, amount FROM transactions
        WHERE status = 'ACTIVE' AND sale_date >= DATE '2025-01-01'";
    let mut context = SQLContext::new();
    context.register("transactions", transactions);
    context.execute(query)
}

/// Here is the same filter with the DataFrame API.
///
/// `"ACTIVE"` needs `lit`, or Polars would take it for the name of a column.
/// `NaiveDate` is the date type of the `chrono` crate. `from_ymd_opt` returns
/// `None` for a day that does not exist, and `unwrap` takes the date out.
pub fn filter_api(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(transactions
        .filter(col("status").eq(lit("ACTIVE")).and(since_2025()))
        .select([col("customer_id"), col("amount")]))
}

pub fn since_2025() -> Expr {
    const START: NaiveDate = NaiveDate::from_ymd_opt(2025, 1, 1).unwrap();
    col("sale_date").gt_eq(lit(START))
}

/// Filter before you select. In the Spark code above, the filter uses columns
/// that `select` has already dropped. Polars does not allow that:
pub fn filter_after_select(transactions: LazyFrame) -> PolarsResult<String> {
    let late = transactions.select([col("amount")]).filter(since_2025());
    let calls = r#".select([col("amount")]).filter(since_2025())"#;
    Ok(format!("{calls}\n{}", outcome(late)))
}

/// How many rows a query gives, or the first line of its error.
pub fn outcome(query: LazyFrame) -> String {
    let outcome = match query.collect() {
        Ok(rows) => format!("{} rows", rows.height()),
        Err(error) => error.to_string(),
    };
    outcome.lines().next().unwrap_or_default().to_owned()
}

/// This report joins the sales to their regions, totals each region, keeps
/// the totals above 10,000, and puts the largest first.
///
/// `run_sql` is this lesson's helper. It makes a `SQLContext`, registers each
/// frame and calls `execute`, as the step `filter` did. It also turns a sum
/// that overflows into an error, which lesson 9 explains. An exercise cannot
/// call it, so write the three lines yourself.
///
/// Polars' `COUNT` is an unsigned 32-bit number, so the `CAST` gives it
/// Spark's type. Regions with equal totals are ordered by name, so that every
/// run prints the same.
pub fn join_aggregate_sql(
    transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let query = "
        SELECT region_name, CAST(COUNT(*) AS BIGINT) AS transaction_count,
               SUM(amount) AS total_amount, AVG(amount) AS avg_amount
        FROM transactions JOIN regions USING (region_id)
        WHERE sale_date >= DATE '2025-01-01'
        GROUP BY region_name
        HAVING SUM(amount) > 10000
        ORDER BY total_amount DESC, region_name NULLS FIRST";
    run_sql(query, [("transactions", transactions), ("regions", regions)])
}

/// Here is the same report with the API, where `HAVING` is a `filter` that
/// comes after `agg`. That filter sees only the keys and the columns that
/// `agg` made.
///
/// An expression is an ordinary value, so `large_regions` can take the total
/// as a parameter. In its sort, `[true, false]` makes the first column
/// descending and the second ascending.
pub fn join_aggregate_api(
    transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    large_regions(transactions, regions, sum_or_null(col("amount")))
}

/// The plain `sum` gives 0 for a region with only nulls, where Spark gives
/// null, but the filter drops that region either way. The two engines give
/// different reports only if a total of integers does not fit in 64 bits:
/// `sum` wraps around, and Spark stops with an error. The recipe `sum_or_null`
/// stops too.
pub fn plain_total(
    transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    large_regions(transactions, regions, col("amount").sum())
}

fn large_regions(
    transactions: LazyFrame,
    regions: LazyFrame,
    total: Expr,
) -> PolarsResult<LazyFrame> {
    let largest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(transactions
        .filter(since_2025())
        .inner_join(regions, col("region_id"), col("region_id"))
        .group_by([col("region_name")])
        .agg([
            len().cast(DataType::Int64).alias("transaction_count"),
            total.alias("total_amount"),
            col("amount").mean().alias("avg_amount"),
        ])
        .filter(col("total_amount").gt(10_000))
        .sort(["total_amount", "region_name"], largest_first))
}

/// `n_unique` counts null as one more value. `COUNT(DISTINCT ..)` leaves
/// nulls out.
pub fn null_counted(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let amounts = col("amount").n_unique().alias("amounts");
    Ok(transactions.group_by(["customer_id"]).agg([amounts]))
}

/// When you move SQL to the API, take care with counts. This query counts the
/// different amounts that each customer has paid.
///
/// `COUNT(DISTINCT x)` is `drop_nulls().n_unique()`. `COUNT(x)` is `count()`,
/// which leaves out nulls and counts repeats. `COUNT(*)` is `len()`.
pub fn distinct_count(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let amounts = col("amount").drop_nulls().n_unique().alias("amounts");
    Ok(transactions
        .group_by(["customer_id"])
        .agg([amounts])
        .sort(["customer_id"], Default::default()))
}

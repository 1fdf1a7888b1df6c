//! A filter and a report, each both ways.

use chrono::NaiveDate;
use polars::prelude::*;
use polars::sql::SQLContext;
use shared::recipes::sum_or_null;

use crate::session::run_sql;

/// A plain filter. The SQL is Spark's, word for word.
pub fn filter_sql(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let query = "
        SELECT customer_id, amount FROM transactions
        WHERE status = 'ACTIVE' AND sale_date >= DATE '2025-01-01'";
    let mut session = SQLContext::new();
    session.register("transactions", transactions);
    session.execute(query)
}

/// Text needs `lit`, or Polars would take it for the name of a column.
pub fn filter_api(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(transactions
        .filter(col("status").eq(lit("ACTIVE")).and(since_2025()))
        .select([col("customer_id"), col("amount")]))
}

pub fn since_2025() -> Expr {
    const START: NaiveDate = NaiveDate::from_ymd_opt(2025, 1, 1).unwrap();
    col("sale_date").gt_eq(lit(START))
}

/// Filter before you select. Spark lets a filter reach back to a column that
/// `select` dropped, and Polars does not:
pub fn filter_after_select(transactions: LazyFrame) -> PolarsResult<String> {
    let late = transactions.select([col("amount")]).filter(since_2025());
    let outcome = match late.collect() {
        Ok(rows) => format!("{} rows", rows.height()),
        Err(error) => error.to_string(),
    };
    let outcome = outcome.lines().next().unwrap_or_default();
    Ok(format!(".select([col(\"amount\")]).filter(since_2025())\n{outcome}"))
}

/// Join, group, keep the large regions, order. Regions with equal totals are
/// ordered by name, so that every run prints the same. From here on, `run_sql`
/// registers the views and executes the query, as above. It also makes an
/// overflow fail, which the lesson `types_schemas` explains.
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

/// `HAVING` is a filter that comes after `agg`. An expression is a value, so
/// `large_regions` can take its total as a parameter.
pub fn join_aggregate_api(
    transactions: LazyFrame,
    regions: LazyFrame,
) -> PolarsResult<LazyFrame> {
    large_regions(transactions, regions, sum_or_null(col("amount")))
}

/// The plain `sum` gives 0 where Spark gives null, and this filter drops both.
/// But a total of integers that does not fit in 64 bits wraps around, where
/// Spark stops with an error. The recipe `sum_or_null` stops too.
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

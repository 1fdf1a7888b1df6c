//! Branching logic, and SQL mixed with Rust.

use polars::prelude::*;

use crate::session::run_sql;

/// A tier, then a discount that depends on it. Spark lets a `SELECT` reuse
/// its own alias. Polars does not, so the tier goes into a CTE.
pub fn tiers_sql(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let query = "
        WITH tiered AS (
            SELECT customer_id, amount, CASE
                WHEN amount > 1000 AND loyalty_years > 5 THEN 'PLATINUM'
                WHEN amount > 500 AND loyalty_years > 3 THEN 'GOLD'
                WHEN amount > 100 OR loyalty_years > 1 THEN 'SILVER'
                ELSE 'BRONZE' END AS tier
            FROM transactions)
        SELECT *, CAST(amount AS DOUBLE) * CASE tier
            WHEN 'PLATINUM' THEN 0.20 WHEN 'GOLD' THEN 0.15
            WHEN 'SILVER' THEN 0.10 ELSE 0.05 END AS discount_amount
        FROM tiered";
    run_sql(query, [("transactions", transactions)])
}

/// Two small functions that compose. A test that is null counts as false, as
/// in Spark. `then("GOLD")` would look for a column of that name: use `lit`.
pub fn tiers_api(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let columns = ["customer_id", "amount", "tier", "discount_amount"];
    Ok(with_discount(with_tier(transactions)).select(columns.map(col)))
}

fn with_tier(transactions: LazyFrame) -> LazyFrame {
    let (amount, years) = (|| col("amount"), || col("loyalty_years"));
    let tier = when(amount().gt(1000).and(years().gt(5)))
        .then(lit("PLATINUM"))
        .when(amount().gt(500).and(years().gt(3)))
        .then(lit("GOLD"))
        .when(amount().gt(100).or(years().gt(1)))
        .then(lit("SILVER"))
        .otherwise(lit("BRONZE"));
    transactions.with_column(tier.alias("tier"))
}

fn with_discount(tiered: LazyFrame) -> LazyFrame {
    let is = |tier: &str| col("tier").eq(lit(tier));
    let rate = when(is("PLATINUM"))
        .then(lit(0.20))
        .when(is("GOLD"))
        .then(lit(0.15))
        .when(is("SILVER"))
        .then(lit(0.10))
        .otherwise(lit(0.05));
    tiered.with_column((col("amount") * rate).alias("discount_amount"))
}

/// SQL joins three tables, Rust adds a tier, and SQL aggregates the result
/// as the view `enriched_sales`. Nothing runs in between: it is one plan.
pub fn mixed(
    transactions: LazyFrame,
    regions: LazyFrame,
    products: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let join = "
        SELECT region_name, amount FROM transactions
        JOIN regions USING (region_id) JOIN products USING (product_id)
        WHERE sale_date >= DATE '2025-01-01'";
    let report = "
        SELECT region_name, tier, CAST(COUNT(*) AS BIGINT) AS sales,
               SUM(amount) AS total_amount
        FROM enriched_sales
        GROUP BY region_name, tier ORDER BY region_name, tier";
    let views = [
        ("transactions", transactions),
        ("regions", regions),
        ("products", products),
    ];
    let enriched = with_size_tier(run_sql(join, views)?);
    run_sql(report, [("enriched_sales", enriched)])
}

fn with_size_tier(sales: LazyFrame) -> LazyFrame {
    let tier = when(col("amount").gt(1000))
        .then(lit("HIGH"))
        .when(col("amount").gt(100))
        .then(lit("MEDIUM"))
        .otherwise(lit("LOW"));
    sales.with_column(tier.alias("tier"))
}

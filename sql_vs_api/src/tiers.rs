//! Branching logic, and SQL mixed with Rust.

use polars::lazy::dsl::min_horizontal;
use polars::prelude::*;

use crate::queries::outcome;
use crate::session::run_sql;

/// Spark lets a `SELECT` use an alias that it has just defined. This short
/// query tries that with `tier`, and Polars looks for `tier` in the table.
pub fn reused_alias(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let query = "
        SELECT CASE WHEN amount > 500 THEN 'GOLD' ELSE 'BRONZE' END AS tier,
               CASE tier WHEN 'GOLD' THEN 0.15 ELSE 0.05 END AS rate
        FROM transactions";
    run_sql(query, [("transactions", transactions)])
}

/// Give each sale a tier, and then a discount that depends on the tier.
///
/// `WITH tiered AS (..)` is a common table expression, or CTE. It names a
/// query, so that the next `SELECT` can read it as a table. There `tier` is a
/// real column. Nothing is stored: the CTE is only a part of the plan.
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

/// With the API, each rule is a small function from a frame to a frame.
///
/// Spark's `df.transform(a).transform(b)` is `b(a(df))` here, so the
/// innermost call runs first. `then("GOLD")` would look for a column called
/// GOLD, so text needs `lit`.
///
/// `|| col("amount")` is a closure with no arguments. Each call, `amount()`,
/// makes a new expression, which saves writing `clone()`. `columns.map(col)`
/// turns each name into `col(name)`.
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

/// Each rule needs its own `with_column`. The expressions in one
/// `with_columns` all see the frame as it was before the call, so one cannot
/// use another's result:
pub fn one_with_columns(transactions: LazyFrame) -> PolarsResult<String> {
    let both =
        transactions.with_columns([lit(1).alias("a"), col("a").alias("b")]);
    let call = r#".with_columns([lit(1).alias("a"), col("a").alias("b")])"#;
    Ok(format!("{call}\n{}", outcome(both)))
}

/// For a null amount, the test is null. A null test takes the `otherwise`
/// branch, as it takes `ELSE` in SQL, and here that gives the null back.
pub fn null_kept(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let refund =
        when(col("amount").gt(60)).then(lit(60)).otherwise(col("amount"));
    Ok(transactions.with_column(refund.alias("refund")))
}

/// A refund is the amount, up to a limit of 60. Spark's `least` skips nulls,
/// so a sale with no amount gets 60.
///
/// `min_horizontal` is Polars' `least`: the smallest of several expressions
/// in each row, with nulls skipped. It needs `use
/// polars::lazy::dsl::min_horizontal;`, and it returns a `Result`.
///
/// Whenever you write `when`, ask what a null should give. A null amount
/// always takes the `otherwise` branch, so that branch must give 60. Here that
/// would be
/// `when(col("amount").lt(60)).then(col("amount")).otherwise(lit(60))`.
pub fn null_branch(transactions: LazyFrame) -> PolarsResult<LazyFrame> {
    let refund = min_horizontal([col("amount"), lit(60)])?;
    Ok(transactions.with_column(refund.alias("refund")))
}

/// You can mix the two. Here SQL joins three tables, a Rust function adds a
/// tier, and SQL totals the result.
///
/// A query returns a lazy frame, and any lazy frame can be registered as a
/// view. Nothing runs in between, so the three parts become one plan.
///
/// A view is the frame as it was when you registered it, so finish the frame
/// first. SQL knows it only by the name that you gave, here `enriched_sales`.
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

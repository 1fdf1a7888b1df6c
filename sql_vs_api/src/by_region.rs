//! One aggregate both ways: how each is tested, and how each is planned.

use polars::prelude::*;
use shared::recipes::sum_or_null;

use crate::session::run_sql;

const BY_REGION: &str = r#"
    SELECT region, SUM(amount) AS "sum(amount)" FROM region_sales
    GROUP BY region ORDER BY region NULLS FIRST"#;

/// This step totals each region, and then asks which form is easier to test.
///
/// Polars would call the sum `amount`, so `AS` gives it Spark's name,
/// `sum(amount)`. That name needs double quotes, and `r#"..."#` is a Rust
/// string that may hold them.
pub fn by_region_sql(region_sales: LazyFrame) -> PolarsResult<LazyFrame> {
    run_sql(BY_REGION, [("region_sales", region_sales)])
}

/// With the API, the query is a function from a frame to a frame. A test can
/// call it on two rows, and check the total.
pub fn by_region_api(region_sales: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(region_sales
        .group_by([col("region")])
        .agg([sum_or_null(col("amount")).alias("sum(amount)")])
        .sort(["region"], Default::default()))
}

/// With the plain `sum`, a region with only null amounts would get 0. SQL's
/// `SUM` gives null, in both engines. The recipe `sum_or_null`, from
/// `use shared::recipes::*;`, gives null.
pub fn plain_sum(region_sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().alias("sum(amount)");
    Ok(region_sales.group_by([col("region")]).agg([total]))
}

/// Here are two tests. The first looks for words in the SQL text, and the
/// second checks the function's answer. If someone writes `MAX` in place of
/// `SUM`, only the second test fails:
pub fn tests_compared() -> PolarsResult<String> {
    let max_by_region = |sales: LazyFrame| {
        let largest = col("amount").max().alias("sum(amount)");
        Ok(sales.group_by([col("region")]).agg([largest]))
    };
    let verdict = |passed| if passed { "passes" } else { "fails" };
    Ok(format!(
        "{:<42}as written  with MAX\n{:<42}{:<12}{}\n{:<42}{:<12}{}",
        "",
        "the text has GROUP BY region",
        verdict(looks_grouped(BY_REGION)),
        verdict(looks_grouped(&BY_REGION.replace("SUM", "MAX"))),
        "sales of 40.0 and 60.0 total 100.0",
        verdict(totals_two_sales(by_region_api)?),
        verdict(totals_two_sales(max_by_region)?),
    ))
}

fn looks_grouped(query: &str) -> bool {
    query.contains("GROUP BY region")
}

fn totals_two_sales(
    transform: impl Fn(LazyFrame) -> PolarsResult<LazyFrame>,
) -> PolarsResult<bool> {
    let sales = df!("region" => ["a", "a"], "amount" => [40.0, 60.0])?;
    let totals = transform(sales.lazy())?.collect()?;
    Ok(totals["sum(amount)"].f64()?.get(0) == Some(100.0))
}

/// Is one form faster than the other? Compare the optimised plans of the two
/// forms of `by_region`.
///
/// Read each plan from the bottom up. Both read the table, aggregate and
/// sort. They differ only in how they spell a sum that is null when there is
/// nothing to add.
pub fn same_plan(region_sales: LazyFrame) -> PolarsResult<String> {
    let optimized = true;
    let sql = by_region_sql(region_sales.clone())?.explain(optimized)?;
    let api = by_region_api(region_sales)?.explain(optimized)?;
    Ok(format!("SQL:\n{sql}\n\nAPI:\n{api}\n\n{}", differences(&sql, &api)))
}

fn differences(sql: &str, api: &str) -> String {
    if sql == api {
        return "The plans are identical.".to_owned();
    }
    let (sql_steps, api_steps) = (operators(sql), operators(api));
    let summary = if sql_steps == api_steps {
        let steps = sql_steps.join(", ");
        format!("Both plans run {steps}; only their expressions differ.")
    } else {
        let (sql, api) = (sql_steps.join(", "), api_steps.join(", "));
        format!("SQL runs {sql}.\nThe API runs {api}.")
    };
    let only_in = |one: &str, other: &str| -> String {
        let lines = one.lines().map(str::trim);
        let own =
            lines.filter(|line| !other.lines().any(|l| l.trim() == *line));
        own.map(|line| format!("\n  {line}")).collect()
    };
    let (only_sql, only_api) = (only_in(sql, api), only_in(api, sql));
    format!(
        "{summary}\nOnly in SQL's plan:{only_sql}\nOnly in the API's:{only_api}"
    )
}

/// The plan's operators, in the order that they run.
fn operators(plan: &str) -> Vec<&str> {
    let is_capital = |c: char| c.is_ascii_uppercase() || c == '_';
    let words = plan
        .lines()
        .rev()
        .filter_map(|line| line.trim_start().split([' ', '[', ':']).next());
    words
        .filter(|word| word.len() > 1 && word.chars().all(is_capital))
        .filter(|word| *word != "FROM")
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_region_gets_its_own_total() -> PolarsResult<()> {
        let sales = df!(
            "region" => ["region1", "region2"],
            "amount" => [100.0, 200.0],
        )?;
        let expected = df!(
            "region" => ["region1", "region2"],
            "sum(amount)" => [100.0, 200.0],
        )?;
        assert_eq!(by_region_api(sales.lazy())?.collect()?, expected);
        Ok(())
    }

    /// The weaker test: it would still pass with `MAX` in place of `SUM`.
    #[test]
    fn the_query_groups_by_region() {
        assert!(looks_grouped(BY_REGION));
    }
}

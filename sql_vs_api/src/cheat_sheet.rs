//! Eight operations in four languages.

use polars::prelude::*;
use shared::recipes::sum_or_null;
use shared::same_rows;

use crate::session::run_sql;

struct Query {
    name: &'static str,
    sql: &'static str,
    pyspark: &'static str,
    scala: &'static str,
    polars: &'static str,
    result: LazyFrame,
}

/// Keeps the Polars cell both as text and as code, so the two cannot differ.
macro_rules! query {
    ($name:expr, $sql:expr, $pyspark:expr, $scala:expr, $polars:expr $(,)?) => {
        Query {
            name: $name,
            sql: $sql,
            pyspark: $pyspark,
            scala: $scala,
            polars: stringify!($polars),
            result: $polars,
        }
    };
}

/// Here are eight everyday operations in four languages, on `t`
/// (transactions) and `r` (regions).
///
/// You need not follow this code. It runs the SQL and the Polars of each
/// operation, checks that they agree, and prints the sheet below.
pub fn cheat_sheet(t: LazyFrame, r: LazyFrame) -> PolarsResult<String> {
    let mut sheet = String::new();
    for query in queries(&t, &r)? {
        let by_sql =
            run_sql(query.sql, [("t", t.clone()), ("r", r.clone())])?;
        let by_api = query.result.clone().collect()?;
        let by_sql = by_sql.collect()?;
        let agree = same_rows(&by_sql, &by_api)?
            && (query.name != "Order"
                || by_sql["amount"] == by_api["amount"]);
        polars_ensure!(agree, ComputeError: "{}: cells disagree", query.name);
        sheet += &lay_out(&query, by_api.height());
    }
    Ok(sheet.trim_end().to_owned())
}

fn lay_out(query: &Query, rows: usize) -> String {
    let words: Vec<_> = query.polars.split_whitespace().collect();
    let polars = words.join(" ").replace(" .", ".").replacen("()", "", 1);
    let plural = if rows == 1 { "" } else { "s" };
    let Query { name, sql, pyspark, scala, .. } = query;
    let mut text = format!("{name} (both give {rows} row{plural})\n");
    let cells = [
        ("SQL", *sql),
        ("PySpark", pyspark),
        ("Scala", scala),
        ("Polars", &polars),
    ];
    for (language, code) in cells {
        let label = format!("  {language:<9}");
        let wrapping = textwrap::Options::new(78)
            .initial_indent(&label)
            .subsequent_indent("             ");
        text += &(textwrap::fill(code, wrapping) + "\n");
    }
    text + "\n"
}

fn queries(t: &LazyFrame, r: &LazyFrame) -> PolarsResult<[Query; 8]> {
    let (t, r) = (|| t.clone(), r.clone());
    Ok([
        query!(
            "Select",
            "SELECT customer_id, amount FROM t",
            r#"t.select("customer_id", "amount")"#,
            r#"t.select($"customer_id", $"amount")"#,
            t().select([col("customer_id"), col("amount")]),
        ),
        query!(
            "Filter",
            "SELECT * FROM t WHERE amount > 100",
            r#"t.filter(F.col("amount") > 100)"#,
            r#"t.filter($"amount" > 100)"#,
            t().filter(col("amount").gt(100)),
        ),
        query!(
            "Join",
            "SELECT t.*, region_name FROM t JOIN r USING (region_id)",
            r#"t.join(r, "region_id")"#,
            r#"t.join(r, Seq("region_id"))"#,
            t().inner_join(r, col("region_id"), col("region_id")),
        ),
        query!(
            "Group by",
            "SELECT status, COUNT(*) AS n FROM t GROUP BY status",
            r#"t.groupBy("status").agg(F.count("*").alias("n"))"#,
            r#"t.groupBy($"status").agg(count("*").as("n"))"#,
            t().group_by([col("status")]).agg([len().alias("n")]),
        ),
        query!(
            "Aggregate",
            "SELECT SUM(amount) AS total FROM t",
            r#"t.agg(F.sum("amount").alias("total"))"#,
            r#"t.agg(sum($"amount").as("total"))"#,
            t().select([sum_or_null(col("amount")).alias("total")]),
        ),
        query!(
            "Order",
            "SELECT * FROM t ORDER BY amount NULLS FIRST",
            r#"t.orderBy("amount")"#,
            r#"t.orderBy($"amount")"#,
            t().sort(["amount"], Default::default()),
        ),
        query!(
            "Limit",
            "SELECT * FROM t LIMIT 3",
            "t.limit(3)",
            "t.limit(3)",
            t().limit(3),
        ),
        query!(
            "Window",
            "SELECT MAX(amount) OVER (PARTITION BY status) AS top FROM t",
            r#"t.select(F.max("amount").over(Window.partitionBy("status")) .alias("top"))"#,
            r#"t.select(max($"amount").over(Window.partitionBy($"status")) .as("top"))"#,
            t().select([col("amount").max().over(["status"])?.alias("top")]),
        ),
    ])
}

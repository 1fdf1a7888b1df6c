//! Runs the look-up table, and writes it in Markdown.

use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use polars::prelude::*;
use serde::Deserialize;

use crate::lookup::{Body, EXPRESSIONS, FRAMES};
use crate::recorded::{self, fault, run};

#[derive(Deserialize)]
struct Lookup {
    sections: Vec<Section>,
}

#[derive(Deserialize)]
struct Section {
    title: String,
    kind: String,
    /// Each id with its code.
    spark: Vec<(String, String)>,
    #[serde(default)]
    polars: std::collections::BTreeMap<String, String>,
}

pub fn write(faults: &mut Vec<String>) -> Result<String> {
    let (lookup, spark) = recorded::load::<Lookup>("lookup")?;
    let (mut page, mut used) = (String::new(), 0);
    for section in &lookup.sections {
        write!(page, "### {}\n\n{}", section.title, preamble(&section.kind))?;
        page += "| Spark | Polars | Features |\n| --- | --- | --- |\n";
        for (id, spark_code) in &section.spark {
            let (t, u) = (spark.frame("t")?, spark.frame("u")?);
            let (query, code, features) = if section.kind == "sql" {
                let text = section.polars.get(id);
                let query = recorded::sql(text.unwrap_or(spark_code), t, u);
                (
                    query,
                    text.map_or("The same".to_owned(), |t| cell(t)),
                    "sql",
                )
            } else {
                let operation = (FRAMES.iter().chain(EXPRESSIONS))
                    .find(|operation| operation.id == id)
                    .with_context(|| format!("add {id} to lookup.rs"))?;
                used += 1;
                let query = apply(&operation.body, &section.kind, t, u);
                (query, cell(operation.code), operation.features)
            };
            let ordered = id.starts_with("order_by");
            let fault = fault(&run(query), spark.answer(id)?, ordered);
            faults.extend(fault.map(|fault| format!("{id}: {fault}")));
            let features: Vec<_> =
                features.split_whitespace().map(cell).collect();
            writeln!(
                page,
                "| {} | {code} | {} |",
                cell(spark_code),
                features.join(", ")
            )?;
        }
        page += "\n";
    }
    ensure!(
        used == FRAMES.len() + EXPRESSIONS.len(),
        "lookup.rs has a spare line"
    );
    Ok(page)
}

fn apply(
    body: &Body,
    kind: &str,
    t: LazyFrame,
    u: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let out = match body {
        Body::Frame(query) => return query(t, u),
        Body::Expression(expression) => expression()?.alias("out"),
    };
    Ok(match kind {
        "aggregate" => t.group_by(["team"]).agg([out]),
        "window" => t.sort(["day"], Default::default()).with_column(out),
        _ => t.with_column(out),
    })
}

fn preamble(kind: &str) -> &'static str {
    match kind {
        "aggregate" => "Inside `t.group_by([\"team\"]).agg([..])`.\n\n",
        "window" => {
            "In Spark, `team` is `Window.partitionBy(\"team\")`, `w` is \
             `team.orderBy(\"day\")`,\nand `rows` is `w` from the first row \
             to the current one. In Polars, sort by `day`\nfirst.\n\n"
        }
        "sql" => "Run by `SQLContext::execute`, after `register`.\n\n",
        _ => "",
    }
}

/// Code on one line, for a table's cell.
fn cell(code: &str) -> String {
    let lines: Vec<_> = code.lines().map(str::trim).collect();
    let code =
        lines.join(" ").replace(" .with", ".with").replace(") .", ").");
    format!("`{}`", code.replace('|', "\\|"))
}

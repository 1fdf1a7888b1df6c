//! Runs the look-up table, and writes it in Markdown.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use compare::{Answer, DataSet};
use polars::prelude::*;
use serde::Deserialize;

use crate::lookup::{Body, Operation, SECTIONS};
use crate::recorded::{self, first_fault};

/// Each difference's id, with a link to it that says where it applies.
pub type Links = BTreeMap<String, String>;

#[derive(Deserialize)]
pub struct Section {
    pub title: String,
    kind: String,
    #[serde(default)]
    preamble: String,
    pub rows: Vec<Row>,
}

#[derive(Deserialize)]
pub struct Row {
    id: String,
    pub spark: String,
    #[serde(default)]
    pub more: More,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct More {
    /// The differences that the second form is for.
    mends: Vec<String>,
    /// Those that no form of this row is exact on.
    differs: Vec<String>,
    note: String,
    ordered: bool,
    /// In place of the section's.
    kind: Option<String>,
    ansi: Option<bool>,
    /// Where no port can equal Spark: a query over the result `t` and the
    /// input `u`, which must give the same in both.
    holds: Option<String>,
    /// The text of a query, where it has to change.
    pub polars: Option<String>,
}

/// The table, and each row's Spark and Polars cells by its id.
pub fn write(
    links: &Links,
    faults: &mut Vec<String>,
) -> Result<(String, BTreeMap<String, String>)> {
    let (mut page, mut pairs) = (String::new(), BTreeMap::new());
    for (name, operations) in SECTIONS {
        let section: Section = recorded::entries(&format!("lookup/{name}"))?;
        let answers = recorded::answers(&format!("generated/lookup/{name}"))?;
        ensure!(
            operations.len() <= section.rows.len(),
            "{name}.rs has a spare line"
        );
        writeln!(page, "### {}\n", section.title)?;
        if !section.preamble.is_empty() {
            writeln!(page, "{}\n", section.preamble.trim())?;
        }
        page += "| Spark | Polars | Differs on | Features |\n| --- | --- | --- | --- |\n";
        for row in &section.rows {
            let operation = operations.iter().find(|o| o.id == row.id);
            ensure!(
                operation.is_some() || section.kind == "sql",
                "add {} to {name}.rs",
                row.id
            );
            let kind = row.more.kind.as_ref().unwrap_or(&section.kind);
            faults.extend(check(row, operation, kind, &answers)?);
            let [spark, polars, differs, features] =
                cells(row, operation, links)?;
            let polars = polars + &example(row, &answers);
            writeln!(
                page,
                "| {spark} | {polars} | {differs} | {features} |"
            )?;
            if operation.is_some() {
                let pair = format!("| {spark} | {polars} |\n");
                let earlier = pairs.insert(row.id.clone(), pair);
                ensure!(earlier.is_none(), "two rows are called {}", row.id);
            }
        }
        page += "\n";
    }
    Ok((page, pairs))
}

/// What Spark gave on the row's `example`, if it has one.
fn example(row: &Row, answers: &[DataSet]) -> String {
    let name = format!("{}: example", row.id);
    let Some(data) = answers.iter().find(|data| data.name == name) else {
        return String::new();
    };
    let given: Vec<_> =
        data.tables["t"].rows.iter().flatten().map(compare::spell).collect();
    let result = match &data.answer {
        Answer::Error { .. } => "an error".to_owned(),
        Answer::Table(table) => {
            table.rows[0].last().map(compare::spell).unwrap_or_default()
        }
    };
    let mode = if row.more.ansi == Some(false) { "Off" } else { "On" };
    format!("<br>**{mode}:** {} gives {result}", given.join(" and "))
}

/// The last form must equal Spark on every variant of the tables. A plain form
/// before it must do so on the ordinary ones.
fn check(
    row: &Row,
    operation: Option<&Operation>,
    kind: &str,
    answers: &[DataSet],
) -> Result<Vec<String>> {
    let (id, ordered) = (&row.id, row.more.ordered);
    let mut variants: BTreeMap<&str, Vec<&DataSet>> = BTreeMap::new();
    for data in answers {
        let (owner, variant) =
            data.name.split_once(": ").unwrap_or((&data.name, ""));
        if owner == id {
            variants.entry(variant).or_default().push(data);
        }
    }
    let ordinary = (variants.get("plain").or(variants.get("")))
        .filter(|ordinary| ordinary.len() >= 3)
        .with_context(|| {
            format!("{id} has too few answers: run `python3 -m oracle guide`")
        })?;
    let mut faults = Vec::new();
    let Some(Operation { forms, .. }) = operation else {
        let text = row.more.polars.as_ref().unwrap_or(&row.spark);
        let query = |t, u, _: &str| recorded::sql(text, t, u);
        return Ok(variants
            .values()
            .filter_map(|data| first_fault(&query, data, ordered))
            .collect());
    };
    for (position, (_, body)) in forms.iter().enumerate() {
        let query = |t: LazyFrame, u, path: &str| {
            let result = apply(body, kind, t.clone(), u, path)?;
            match &row.more.holds {
                Some(query) => {
                    recorded::sql(query, result.collect()?.lazy(), t)
                }
                None => Ok(result),
            }
        };
        let is_last = position + 1 == forms.len();
        let data = if is_last {
            variants.values().collect()
        } else {
            vec![ordinary]
        };
        faults.extend(
            data.iter().filter_map(|data| first_fault(&query, data, ordered)),
        );
    }
    Ok(faults)
}

fn apply(
    body: &Body,
    kind: &str,
    t: LazyFrame,
    u: LazyFrame,
    path: &str,
) -> PolarsResult<LazyFrame> {
    let out = match body {
        Body::Frame(query) => return query(t, u, path),
        Body::Expression(expression) => expression()?.alias("out"),
    };
    Ok(match kind {
        "aggregate" => t.group_by(["team"]).agg([out]),
        "window" => t.sort(["day"], Default::default()).with_column(out),
        _ => t.with_column(out),
    })
}

fn cells(
    row: &Row,
    operation: Option<&Operation>,
    links: &Links,
) -> Result<[String; 4]> {
    let linked = |ids: &[String]| -> Result<String> {
        let link = |id| {
            links
                .get(id)
                .cloned()
                .with_context(|| format!("give the difference {id} an `on`"))
        };
        Ok(ids.iter().map(link).collect::<Result<Vec<_>>>()?.join(", "))
    };
    let mut polars = match (operation.map(|o| o.forms), &row.more.polars) {
        (Some([(plain, _), (exact, _)]), _) => {
            ensure!(
                !row.more.mends.is_empty(),
                "say what {} `mends`",
                row.id
            );
            format!(
                "{}<br>For {}: {}",
                cell(plain),
                linked(&row.more.mends)?,
                cell(exact)
            )
        }
        (Some(forms), _) => cell(forms[0].0),
        (None, Some(query)) => cell(query),
        (None, None) => "The same".to_owned(),
    };
    if !row.more.note.is_empty() {
        polars += &format!("<br>{}", row.more.note);
    }
    let features = operation.map_or("sql", |operation| operation.features);
    let features: Vec<_> = features.split_whitespace().map(cell).collect();
    let (spark, differs) = (cell(&row.spark), linked(&row.more.differs)?);
    Ok([spark, polars, differs, features.join(", ")])
}

/// Code on one line, for a table's cell.
fn cell(code: &str) -> String {
    let lines: Vec<_> = code.lines().map(str::trim).collect();
    let code =
        lines.join(" ").replace(" .with", ".with").replace(") .", ").");
    format!("`{}`", code.replace('|', "\\|"))
}

//! Joins the two halves of each look-up row, and runs its Polars code.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use compare::{Answer, DataSet};
use guide::{Difference, Kind, Row};
use polars::prelude::*;
use serde::Deserialize;

use crate::lookup::SECTIONS;
use crate::lookup::operation::{Body, Operation};
use crate::recorded::{self, Query, first_fault};

/// A file of `spark/lookup/`.
#[derive(Deserialize)]
struct Section {
    title: String,
    kind: Kind,
    #[serde(default)]
    preamble: String,
    rows: Vec<RowSource>,
}

#[derive(Deserialize)]
struct RowSource {
    id: String,
    spark: String,
    #[serde(default)]
    options: Options,
}

/// `docs/maintaining.md` describes these, and those that only Python reads.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Options {
    names: Vec<String>,
    join_types: Vec<String>,
    python_names: Vec<String>,
    mends: Vec<String>,
    differs: Vec<String>,
    note: String,
    ordered: bool,
    kind: Option<Kind>,
    ansi: Option<bool>,
    /// Where no port can equal Spark: a query over the result `t` and the
    /// input `u`, which must give the same in both.
    holds: Option<String>,
    /// A row of SQL as Polars needs it, if that is not as Spark has it.
    polars: Option<String>,
}

/// Returns the rows, and each section's preamble by its title.
pub fn run_all(
    differences: &[Difference],
    faults: &mut Vec<String>,
) -> Result<(Vec<Row>, BTreeMap<String, String>)> {
    let linked = |ids: Vec<String>| -> Result<Vec<Difference>> {
        let find = |id: &String| {
            let found =
                differences.iter().find(|d| d.id == *id && !d.on.is_empty());
            found
                .cloned()
                .with_context(|| format!("give the difference {id} an `on`"))
        };
        ids.iter().map(find).collect()
    };
    let (mut rows, mut preambles) = (Vec::<Row>::new(), BTreeMap::new());
    for (name, operations) in SECTIONS {
        let section: Section = recorded::section(&format!("lookup/{name}"))?;
        let answers = recorded::answers(&format!("generated/lookup/{name}"))?;
        ensure!(
            operations.len() <= section.rows.len(),
            "{name}.rs has a spare line"
        );
        for source in section.rows {
            let kind = source.options.kind.unwrap_or(section.kind);
            let id = source.id.clone();
            let operation = operations.iter().find(|o| o.id == id);
            ensure!(
                operation.is_some() || kind == Kind::Sql,
                "add {id} to {name}.rs"
            );
            ensure!(
                rows.iter().all(|row| row.id != id),
                "two rows are called {id}"
            );
            faults.extend(check(&source, operation, kind, &answers)?);

            let RowSource { spark, options, .. } = source;
            let polars: Vec<String> = match operation {
                Some(o) => {
                    o.forms.iter().map(|(code, _)| one_line(code)).collect()
                }
                None => vec![options.polars.unwrap_or(spark.clone())],
            };
            ensure!(
                polars.len() == 1 || !options.mends.is_empty(),
                "say what {id} `mends`"
            );
            let features = operation.map_or("sql", |o| o.features);
            let mut note = match kind {
                Kind::Sql => Vec::new(),
                _ => crate::flags::explain(&polars)?,
            };
            note.extend(Some(options.note).filter(|own| !own.is_empty()));
            rows.push(Row {
                example: example(&id, &answers).unwrap_or_default(),
                id,
                section: section.title.clone(),
                anchor: crate::links::anchor(&section.title),
                kind,
                ansi: options.ansi.unwrap_or(true),
                spark,
                names: options.names,
                join_types: options.join_types,
                python_names: options.python_names,
                polars,
                features: features
                    .split_whitespace()
                    .map(Into::into)
                    .collect(),
                mends: linked(options.mends)?,
                differs: linked(options.differs)?,
                note: note.join(" "),
            });
        }
        preambles.insert(section.title, section.preamble);
    }
    crate::spark_names::add_called_names(&mut rows);
    Ok((rows, preambles))
}

/// Undoes the line breaks that `stringify!` puts into long code.
fn one_line(code: &str) -> String {
    let lines: Vec<_> = code.lines().map(str::trim).collect();
    lines.join(" ").replace(" .with", ".with").replace(") .", ").")
}

/// What Spark gave on the row's `example`, if it has one.
fn example(id: &str, answers: &[DataSet]) -> Option<String> {
    let name = format!("{id}: example");
    let data = answers.iter().find(|data| data.name == name)?;
    let given: Vec<_> =
        data.tables["t"].rows.iter().flatten().map(compare::spell).collect();
    let result = match &data.answer {
        Answer::Error { .. } => "an error".to_owned(),
        Answer::Table(table) => compare::spell(table.rows[0].last()?),
    };
    Some(format!("{} gives {result}", given.join(" and ")))
}

/// The last form must equal Spark on every variant of the tables. A plain form
/// before it must do so on the ordinary ones.
fn check(
    row: &RowSource,
    operation: Option<&Operation>,
    kind: Kind,
    answers: &[DataSet],
) -> Result<Vec<String>> {
    let (id, ordered) = (&row.id, row.options.ordered);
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
    let every: Vec<_> = variants.values().collect();
    let faults_on = |query: Query, variants: &[&Vec<&DataSet>]| {
        let each = variants.iter();
        each.filter_map(|data| first_fault(query, data, ordered))
            .collect::<Vec<_>>()
    };
    let Some(Operation { forms, .. }) = operation else {
        let text = row.options.polars.as_ref().unwrap_or(&row.spark);
        let query = |t, u, _: &str| recorded::sql(text, t, u);
        return Ok(faults_on(&query, &every));
    };
    let mut faults = Vec::new();
    for (position, (_, body)) in forms.iter().enumerate() {
        let query = |t: LazyFrame, u, path: &str| {
            let result = apply(body, kind, t.clone(), u, path)?;
            match &row.options.holds {
                Some(query) => {
                    recorded::sql(query, result.collect()?.lazy(), t)
                }
                None => Ok(result),
            }
        };
        let is_last = position + 1 == forms.len();
        let data = if is_last { &every[..] } else { &[ordinary] };
        faults.extend(faults_on(&query, data));
    }
    Ok(faults)
}

fn apply(
    body: &Body,
    kind: Kind,
    t: LazyFrame,
    u: LazyFrame,
    path: &str,
) -> PolarsResult<LazyFrame> {
    let out = match body {
        Body::Frame(query) => return query(t, u, path),
        Body::Expression(expression) => expression()?.alias("out"),
    };
    Ok(match kind {
        Kind::Aggregate => t.group_by(["team"]).agg([out]),
        Kind::Window => t.sort(["day"], Default::default()).with_column(out),
        _ => t.with_column(out),
    })
}

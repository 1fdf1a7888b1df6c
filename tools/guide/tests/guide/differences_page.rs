//! Runs each difference three ways, and writes it in Markdown.

use std::cmp::Ordering;
use std::fmt::Write;

use anyhow::{Context, Result};
use catalog::Answer;
use polars::prelude::*;
use serde::Deserialize;
use serde_json::Value;

use crate::differences::{PAIRS, source_of};
use crate::recorded::{self, Recorded, fault, run};

#[derive(Deserialize)]
struct Differences {
    entries: Vec<Entry>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Entry {
    id: String,
    section: String,
    title: String,
    note: String,
    tables: Vec<String>,
    /// Each line of the input file, after how many times it is repeated.
    file: Vec<(usize, String)>,
    ordered: bool,
    spark: String,
    /// For Spark and Polars alike. `recipe` is then SQL too.
    sql: String,
    recipe: String,
}

pub fn write(faults: &mut Vec<String>) -> Result<String> {
    let (all, recorded) = recorded::load::<Differences>("differences")?;
    let mut page = String::new();
    for section in all.entries.chunk_by(|a, b| a.section == b.section) {
        writeln!(page, "## Differences: {}\n", section[0].section)?;
        for Entry { title, .. } in section {
            writeln!(page, "- [{title}](#{})", crate::links::anchor(title))?;
        }
        for entry in section {
            let spark = recorded.answer(&entry.id)?;
            let [mut obvious, recipe] = answers(entry, &recorded)?;
            if let (Answer::Table(table), false) =
                (&mut obvious, entry.ordered)
            {
                table.rows.sort_by(|a, b| in_recorded_order(a, b));
            }
            let id = &entry.id;
            if fault(&obvious, spark, entry.ordered).is_none() {
                faults.push(format!(
                    "{id}: Polars now agrees with Spark. Remove the entry"
                ));
            }
            let fault = fault(&recipe, spark, entry.ordered);
            faults.extend(fault.map(|fault| format!("{id}: {fault}")));
            page += &lay_out(entry, &recorded, spark, &obvious)?;
        }
        page += "\n";
    }
    Ok(page)
}

/// Spark's rows are recorded sorted, nulls first. Sorted alike, they line up.
fn in_recorded_order(a: &[Value], b: &[Value]) -> Ordering {
    let key = |row: &[Value]| -> Vec<_> {
        let cell = |v: &Value| (v.as_f64(), v.as_str().map(str::to_owned));
        row.iter().map(cell).collect()
    };
    key(a).partial_cmp(&key(b)).unwrap_or(Ordering::Equal)
}

/// What the obvious code gives, and what the recipe gives.
fn answers(entry: &Entry, recorded: &Recorded) -> Result<[Answer; 2]> {
    let table = |position: usize| match entry.tables.get(position) {
        Some(name) => recorded.frame(name),
        None => Ok(DataFrame::empty().lazy()),
    };
    let (t, u) = (table(0)?, table(1)?);
    if !entry.sql.is_empty() {
        let texts = [&entry.sql, &entry.recipe];
        return Ok(
            texts.map(|sql| run(recorded::sql(sql, t.clone(), u.clone())))
        );
    }
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("input");
    let lines =
        entry.file.iter().map(|(n, line)| format!("{line}\n").repeat(*n));
    std::fs::write(&path, lines.collect::<String>())?;
    let path = path.to_string_lossy();
    let (_, obvious, recipe) = (PAIRS.iter().find(|pair| pair.0 == entry.id))
        .with_context(|| format!("add {} to differences.rs", entry.id))?;
    Ok([obvious, recipe].map(|code| run(code(t.clone(), u.clone(), &path))))
}

fn lay_out(
    entry: &Entry,
    recorded: &Recorded,
    spark: &Answer,
    obvious: &Answer,
) -> Result<String> {
    let mut panels = Vec::new();
    for (name, table) in ["t", "u"].iter().zip(&entry.tables) {
        panels.push((*name, recorded.tables[table].to_string()));
    }
    if !entry.file.is_empty() {
        let lines = entry.file.iter().map(|(times, line)| match times {
            1 => line.clone(),
            _ => format!("{line}, {times} times"),
        });
        panels.push(("The file", lines.collect::<Vec<_>>().join("\n")));
    }
    let mut errors = String::new();
    for (who, answer) in [("Spark", spark), ("Polars", obvious)] {
        panels.push((
            who,
            match answer {
                Answer::Table(table) => table.to_string(),
                Answer::Error { error } => {
                    errors += &format!(
                        "\n\n{}",
                        textwrap::fill(&format!("{who}: {error}"), 78)
                    );
                    "(an error)".to_owned()
                }
            },
        ));
    }
    let results = format!("```text\n{}{errors}\n```", side_by_side(&panels));
    let (title, note) = (&entry.title, textwrap::fill(&entry.note, 79));
    let (code, recipe) = if entry.sql.is_empty() {
        let [obvious, recipe] = source_of(&entry.id).context("no source")?;
        let spark = format!("```python\n{}\n```", entry.spark);
        (
            format!("{spark}\n\n```rust\n{obvious}\n```"),
            format!("```rust\n{recipe}\n```"),
        )
    } else {
        (
            format!("```sql\n{}\n```", entry.sql),
            format!("```sql\n{}\n```", entry.recipe),
        )
    };
    Ok(format!(
        "\n### {title}\n\n{code}\n\n{results}\n\n{note}\n\n{recipe}\n"
    ))
}

fn side_by_side(panels: &[(&str, String)]) -> String {
    let height = panels.iter().map(|(_, text)| text.lines().count()).max();
    let row = |cell: &dyn Fn(&(&str, String)) -> String| -> Vec<String> {
        panels.iter().map(|panel| cell(panel) + "    ").collect()
    };
    let mut lines = vec![row(&|(title, _)| format!("{title}:"))];
    for at in 0..height.unwrap_or(0) {
        lines.push(row(&|(_, text)| {
            text.lines().nth(at).unwrap_or("").into()
        }));
    }
    catalog::grid(&lines)
}

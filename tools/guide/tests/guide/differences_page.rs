//! Runs each difference's obvious code and recipe, and writes it in Markdown.

use std::cmp::Ordering;
use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use compare::{Answer, DataSet};
use guide::Difference;
use serde::Deserialize;
use serde_json::Value;

use crate::differences::SECTIONS;
use crate::differences::pair::{Pair, source_of};
use crate::recorded::{self, first_fault, run};

/// The book puts a caption that starts with "Polars" beside `Spark:`.
const WRONG: &str = "Polars that looks the same, and is **wrong**:";
const WRONG_SQL: &str =
    "This query is right in Spark, and **wrong** in Polars:";
const RIGHT: &str = "Write this to get Spark's answer:";

#[derive(Deserialize)]
struct Section {
    title: String,
    #[serde(default)]
    preamble: String,
    #[serde(rename = "entries")]
    cases: Vec<Case>,
}

/// A difference, as it is written in `spark/differences/`.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
struct Case {
    id: String,
    title: String,
    /// What a row of the look-up table differs on, if it links here.
    on: String,
    note: String,
    /// The input file, as pairs of a count and a line to repeat that often.
    file: Vec<(usize, String)>,
    ordered: bool,
    /// Python that leaves a folder at `path`, for both engines to read.
    spark_writes: String,
    spark: String,
    /// A query that both engines run. With it, `recipe` is SQL too.
    sql: String,
    recipe: String,
}

pub fn write(faults: &mut Vec<String>) -> Result<(String, Vec<Difference>)> {
    let (mut page, mut differences) = (String::new(), Vec::new());
    for (name, pairs) in SECTIONS {
        let file = format!("differences/{name}");
        let section: Section = recorded::section(&file)?;
        let shown = recorded::answers(&file)?;
        let generated = recorded::answers(&format!("generated/{file}"))?;
        writeln!(page, "## Differences: {}\n", section.title)?;
        if !section.preamble.is_empty() {
            writeln!(page, "{}\n", section.preamble.trim())?;
        }
        for Case { id, title, on, .. } in section.cases.clone() {
            let anchor = crate::links::anchor(&title);
            writeln!(page, "- [{title}](#{anchor})")?;
            differences.push(Difference { id, title, anchor, on });
        }
        for case in &section.cases {
            let id = &case.id;
            let data = (shown.iter().find(|data| data.name == *id))
                .with_context(|| {
                    format!("record {id} with `python3 -m oracle guide`")
                })?;
            let more: Vec<_> =
                generated.iter().filter(|data| data.name == *id).collect();
            ensure!(
                more.len() >= 3 || data.tables.is_empty(),
                "{id} has too few generated tables"
            );
            let pair = pairs.iter().find(|pair| pair.id == id);
            ensure!(
                pair.is_some() || !case.sql.is_empty(),
                "add {id} to {name}.rs"
            );
            let obvious = check(case, pair, data, &more, faults);
            page += &lay_out(name, case, data, &obvious)?;
        }
        page += "\n";
    }
    Ok((page, differences))
}

/// The obvious code must differ from Spark on the table that is `shown`, and
/// the recipe must not on any. Returns what the obvious code gives.
fn check(
    case: &Case,
    pair: Option<&Pair>,
    shown: &DataSet,
    generated: &[&DataSet],
    faults: &mut Vec<String>,
) -> Answer {
    let obvious = |t, u, path: &str| match pair {
        Some(pair) => (pair.obvious)(t, u, path),
        None => recorded::sql(&case.sql, t, u),
    };
    let recipe = |t, u, path: &str| match pair {
        Some(pair) => (pair.recipe)(t, u, path),
        None => recorded::sql(&case.recipe, t, u),
    };
    let lines =
        case.file.iter().map(|(n, line)| format!("{line}\n").repeat(*n));
    let (file, id, ordered) =
        (lines.collect::<String>(), &case.id, case.ordered);
    let mut answer = run(&obvious, shown, &file);
    if answer.fault(&shown.answer, ordered).is_none() {
        faults
            .push(format!("[{id}] Polars now agrees with Spark. Remove it"));
    }
    let on_shown = run(&recipe, shown, &file).fault(&shown.answer, ordered);
    let on_shown = on_shown.map(|fault| format!("[{id}] {fault}"));
    faults.extend(
        on_shown.or_else(|| first_fault(&recipe, generated, ordered)),
    );
    if let (Answer::Table(table), false) = (&mut answer, ordered) {
        table.rows.sort_by(|a, b| in_recorded_order(a, b));
    }
    answer
}

/// Spark's rows are recorded sorted, with nulls first. Polars' rows are sorted
/// the same way, so that the two tables line up on the page.
fn in_recorded_order(a: &[Value], b: &[Value]) -> Ordering {
    let key = |row: &[Value]| -> Vec<_> {
        let cell = |v: &Value| (v.as_f64(), v.as_str().map(str::to_owned));
        row.iter().map(cell).collect()
    };
    key(a).partial_cmp(&key(b)).unwrap_or(Ordering::Equal)
}

fn lay_out(
    section: &str,
    case: &Case,
    data: &DataSet,
    obvious: &Answer,
) -> Result<String> {
    let mut panels = Vec::new();
    for (name, table) in &data.tables {
        panels.push((name.as_str(), table.to_string()));
    }
    if !case.file.is_empty() {
        let lines = case.file.iter().map(|(times, line)| match times {
            1 => line.clone(),
            _ => format!("{line}, {times} times"),
        });
        panels.push(("The file", lines.collect::<Vec<_>>().join("\n")));
    }
    let mut errors = String::new();
    for (who, answer) in [("Spark", &data.answer), ("Polars", obvious)] {
        let shown = match answer {
            Answer::Table(table) => table.to_string(),
            Answer::Error { error } => {
                errors += "\n\n";
                errors += &textwrap::fill(&format!("{who}: {error}"), 78);
                "(an error)".to_owned()
            }
        };
        panels.push((who, shown));
    }
    let results = format!("```text\n{}{errors}\n```", side_by_side(&panels));
    let mut note = vec![case.note.clone()];
    let (code, recipe) = if case.sql.is_empty() {
        let both = source_of(section, &case.id)?;
        note.extend(crate::flags::explain(&both)?);
        let [obvious, recipe] = both;
        let python = format!("{}\n{}", case.spark_writes, case.spark);
        let spark = format!("```python\n{}\n```", python.trim_start());
        (
            format!(
                "Spark:\n\n{spark}\n\n{WRONG}\n\n```rust\n{obvious}\n```"
            ),
            format!("```rust\n{recipe}\n```"),
        )
    } else {
        (
            format!("{WRONG_SQL}\n\n```sql\n{}\n```", case.sql),
            format!("```sql\n{}\n```", case.recipe),
        )
    };
    // A link that is split at a hyphen no longer leads anywhere.
    let whole_words = textwrap::Options::new(79)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    let note = textwrap::fill(&note.join(" "), whole_words);
    let title = &case.title;
    Ok(format!(
        "\n### {title}\n\n{code}\n\n{results}\n\n{RIGHT}\n\n{recipe}\n\n{note}\n"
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
    compare::grid(&lines)
}

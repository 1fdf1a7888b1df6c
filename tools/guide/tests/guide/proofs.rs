//! Proves what `sql "QUERY"` runs in silence. `spark/proofs/README.md` says how.

use std::collections::BTreeSet;
use std::ops::Range;

use anyhow::{Result, bail, ensure};
use compare::{Answer, DataSet, Table};
use frames::to_frame;
use polars::prelude::*;
use polars::sql::SQLContext;
use serde_json::Value;

use crate::recorded::{answers, run};

const FILES: [&str; 7] = [
    "operators",
    "functions",
    "groups",
    "windows",
    "joins",
    "tables_and_sets",
    "combinations",
];

#[test]
fn what_runs_without_a_warning_equals_spark() -> Result<()> {
    let proofs = std::thread::scope(|scope| {
        let runs = FILES.map(|file| {
            let thread = std::thread::Builder::new().stack_size(64 << 20);
            thread.spawn_scoped(scope, move || prove_all(file))
        });
        runs.map(|run| run?.join().expect("no panic"))
    });
    let (mut proven, mut faults) = (BTreeSet::new(), Vec::new());
    for file in proofs {
        for proof in file? {
            match proof {
                Ok(constructs) => proven.extend(constructs),
                Err(fault) => faults.push(format!("{fault:#}")),
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    let lines: String =
        proven.iter().map(|line| format!("{line}\n")).collect();
    crate::keep_current("tools/sql/src/proven.txt", &lines)
}

fn prove_all(file: &str) -> Result<Vec<Result<Vec<String>>>> {
    let data = answers(&format!("generated/proofs/{file}"))?;
    let proofs = data.chunk_by(|a, b| a.texts == b.texts).map(|data| {
        let query = &data[0].texts["query"];
        prove(data)
            .map_err(|fault| fault.context(format!("[{file}] {query}")))
    });
    Ok(proofs.collect())
}

/// The constructs of one query, if it is never silently wrong.
fn prove(data: &[DataSet]) -> Result<Vec<String>> {
    let mut silent_rows = 0;
    for data in data {
        let rows = data.tables.values().map(|table| table.rows.len()).max();
        silent_rows += compare(data, 0..rows.unwrap_or(0))?;
    }
    ensure!(
        silent_rows >= 3,
        "it warns on nearly every row, which proves nothing"
    );
    let plan = plan(&data[0], 0..0)?;
    let constructs: Vec<_> = plan.constructs().map(String::from).collect();
    ensure!(!constructs.contains(&"unmended".into()), "it runs as typed");
    Ok(constructs)
}

fn plan(data: &DataSet, rows: Range<usize>) -> Result<sql::Plan> {
    let mut tables = Vec::new();
    for (name, table) in &data.tables {
        tables.push((name.clone(), to_frame(&sliced(table, &rows))?.lazy()));
    }
    sql::plan(
        &data.texts["query"],
        tables,
        SQLContext::new().registry().clone(),
    )
}

fn sliced(table: &Table, rows: &Range<usize>) -> Table {
    let rows = table.rows.iter().take(rows.end).skip(rows.start).cloned();
    Table { rows: rows.collect(), ..table.clone() }
}

/// How many of these `rows` of the tables were compared with Spark.
fn compare(data: &DataSet, rows: Range<usize>) -> Result<usize> {
    let (plan, by_row) =
        (plan(data, rows.clone())?, data.name == "expressions");
    let mut spark = data.answer.clone();
    if !plan.differences().is_empty() {
        if !by_row || rows.len() < 2 || matches!(spark, Answer::Error { .. })
        {
            return Ok(0);
        }
        let middle = rows.start + rows.len() / 2;
        return Ok(compare(data, rows.start..middle)?
            + compare(data, middle..rows.end)?);
    }
    let mut polars = run(&|_, _, _| Ok(plan.frame.clone()), data, "");
    if let (Answer::Table(ours), Answer::Table(sparks)) =
        (&mut polars, &mut spark)
    {
        if by_row {
            *sparks = sliced(sparks, &rows);
        }
        compare_values_alone(ours, sparks);
    }
    if let Some(fault) = polars.fault(&spark, data.name != "queries") {
        let shown =
            |(name, table)| format!("{name}:\n{}\n", sliced(table, &rows));
        bail!(
            "\n{}{fault}",
            data.tables.iter().map(shown).collect::<String>()
        );
    }
    Ok(rows.len())
}

/// `sql` promises neither Spark's names, nor its type for a number, nor a zone
/// on a timestamp in UTC.
fn compare_values_alone(ours: &mut Table, sparks: &mut Table) {
    if ours.columns.len() != sparks.columns.len() {
        return;
    }
    ours.columns = sparks.columns.clone();
    for at in 0..ours.columns.len() {
        let is_whole = |name: &str| name.ends_with("int");
        let is_number = |name: &str| {
            is_whole(name) || name == "double" || name.starts_with("decimal")
        };
        let types = [ours.types[at].clone(), sparks.types[at].clone()];
        let all =
            |test: &dyn Fn(&str) -> bool| types.iter().all(|name| test(name));
        let (name, convert): (_, fn(&str) -> Value) = match () {
            _ if types[0] == types[1] || all(&is_whole) => continue,
            _ if all(&is_number) => ("double", |text| {
                let number =
                    text.parse().ok().and_then(serde_json::Number::from_f64);
                number.map_or(text.into(), Value::Number)
            }),
            _ if all(&|name| name.starts_with("timestamp")) => {
                ("timestamp_ntz", |text| text.trim_end_matches('Z').into())
            }
            _ => continue,
        };
        for table in [&mut *ours, &mut *sparks] {
            table.types[at] = name.to_owned();
            let cells = table.rows.iter_mut().map(|row| &mut row[at]);
            for cell in cells.filter(|cell| !cell.is_null()) {
                *cell = convert(cell.to_string().trim_matches('"'));
            }
        }
    }
}

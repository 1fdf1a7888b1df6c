//! What the messages of `sql "QUERY"` point to in the guide.

use anyhow::{Result, bail, ensure};
use compare::Answer;
use guide::{Difference, Kind, Row};

/// `tools/sql` is installed with its lesson, without this crate. So it gets
/// the little that it needs of the rows in a file of its own.
pub fn keep_current(rows: &[Row], differences: &[Difference]) -> Result<()> {
    for title in sql::ENTRIES {
        let is_there = differences.iter().any(|d| d.title == *title);
        ensure!(is_there, "tools/sql points to {title:?}, which is gone");
    }
    let functions = crate::recorded::answers("spark_functions")?;
    let Answer::Table(functions) = &functions[0].answer else {
        bail!("record the functions with `python3 -m oracle guide`");
    };
    let mut lines = String::new();
    for name in functions.rows.iter().filter_map(|row| row[0].as_str()) {
        // From the last section, so that a form in SQL is found first.
        let sections = rows.chunk_by(|a, b| a.section == b.section).rev();
        let advice = sections.flatten().find_map(|row| advice(row, name));
        lines += format!("{name}\t{}", advice.unwrap_or_default()).trim_end();
        lines += "\n";
    }
    crate::keep_current("tools/sql/src/functions.tsv", &lines)
}

fn advice(row: &Row, function: &str) -> Option<String> {
    fn selected(query: &str) -> Option<&str> {
        Some(query.strip_prefix("SELECT ")?.rsplit_once(" AS ")?.0)
    }
    let title = &row.section;
    if row.kind != Kind::Sql {
        return row.spark.contains(&format!("F.{function}(")).then(|| {
            format!("The DataFrame API has it: see `F.{function}` under \"{title}\"")
        });
    }
    let (spark, polars) = (selected(&row.spark)?, selected(&row.polars[0])?);
    (spark != polars && row.names.iter().any(|name| name == function))
        .then(|| format!("For `{spark}` write `{polars}`. See \"{title}\""))
}

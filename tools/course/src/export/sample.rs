//! Finds the rows of a user's sample in what is about to be exported.

use std::collections::HashSet;

use anyhow::Result;
use catalog::Exercise;
use compare::{Answer, DataSet, Table};
use serde_json::Value;

use super::sources::{Source, Sources};

/// What `oracle/port` calls the data sets that it generated.
const GENERATED: &str = "generated";
/// A shorter value, such as `20`, turns up in any code by chance.
const SHORTEST_SECRET: usize = 3;
/// A value of this length that is more than one word, such as an email
/// address, gives its row away by itself.
const IDENTIFYING: usize = 12;

/// The user's private rows. Every value is held in the form of [`words`].
#[derive(Default)]
pub struct Sample {
    /// The rows of every table that holds values from the sample.
    rows: Vec<Vec<String>>,
    /// The rows of the sample itself, and of Spark's answer on it.
    real_rows: HashSet<Vec<String>>,
    /// The values that the code has no reason to mention.
    secrets: HashSet<String>,
}

impl Sample {
    /// The samples of all the ports whose files are exported.
    pub fn of(sources: &Sources) -> Result<Self> {
        let mut sample = Self::default();
        for port in sources.exercises.iter().filter(|e| e.is_port()) {
            sample.add(port)?;
        }
        for identifier in &sources.identifiers {
            sample.secrets.remove(&words(identifier));
        }
        Ok(sample)
    }

    fn add(&mut self, port: &Exercise) -> Result<()> {
        let port = port.port()?;
        let fixed = port.fixed.into_values().collect::<Vec<_>>().join(" ");
        let mut job = words(&format!("{} {fixed}", port.source));
        let (private, public): (Vec<_>, Vec<_>) =
            port.data.iter().partition(|data| data.is_private);
        let generated: HashSet<_> =
            public.into_iter().flat_map(rows_of).flatten().collect();
        for table in private.iter().take(1).flat_map(|data| tables_of(data)) {
            job += &words(&table.columns.join(" "));
        }
        for data in private {
            let is_real = data.name != GENERATED;
            for row in rows_of(data) {
                let secrets = row.iter().filter(|value| {
                    value.trim().chars().count() >= SHORTEST_SECRET
                        && !job.contains(*value)
                        && (is_real || !generated.contains(*value))
                });
                self.secrets.extend(secrets.cloned());
                self.real_rows.extend(is_real.then(|| row.clone()));
                self.rows.push(row);
            }
        }
        Ok(())
    }

    /// Whether `data` has a row of the sample. A table that was generated
    /// without the sample can still have one by chance.
    pub fn is_in(&self, data: &DataSet) -> bool {
        data.tables.values().flat_map(|table| &table.rows).any(|row| {
            let row = values(row);
            self.real_rows.contains(&row)
                && row.iter().any(|value| self.secrets.contains(value))
        })
    }

    /// Each line of `file` that shows the sample, as `ports/exercises/a.rs:12`.
    pub fn places_in(&self, file: &Source) -> Vec<String> {
        let lines: Vec<_> = file.text.lines().map(words).collect();
        let whole = lines.concat().replace("  ", " ");
        let secrets = self.secrets.iter().filter(|s| whole.contains(*s));
        let secrets: HashSet<_> = secrets.collect();
        let mut found = HashSet::new();
        for row in &self.rows {
            let shown: HashSet<_> =
                row.iter().filter(|value| secrets.contains(value)).collect();
            let is_given_away = shown.len() >= 3
                || shown.iter().any(|value| is_identifying(value))
                || (self.real_rows.contains(row)
                    && row.iter().all(|value| whole.contains(value)));
            let enough = if is_given_away { 1 } else { 2 };
            if shown.len() >= enough {
                found.extend(lines.iter().filter(|line| {
                    shown.iter().filter(|v| line.contains(**v)).count()
                        >= enough
                }));
            }
        }
        // A row of short values counts only on a line of its own.
        let rows = self.real_rows.iter().filter(|row| row.len() > 1);
        let rows: HashSet<_> =
            rows.map(|row| row.concat().replace("  ", " ")).collect();
        found.extend(lines.iter().filter(|line| rows.contains(*line)));

        // Removing the task moved the lines, so find each in the original.
        let original: Vec<_> = file.original.lines().map(words).collect();
        let place = |line: &String| original.iter().rposition(|l| l == line);
        let mut places: Vec<_> = found.into_iter().map(place).collect();
        places.sort();
        let shown = |at: Option<usize>| match at {
            Some(at) => format!("{}:{}", file.shown, at + 1),
            None => file.shown.clone(),
        };
        places.into_iter().map(shown).collect()
    }
}

fn is_identifying(value: &str) -> bool {
    value.trim().chars().count() >= IDENTIFYING
        && !value.trim().chars().all(char::is_alphabetic)
}

fn tables_of(data: &DataSet) -> impl Iterator<Item = &Table> {
    data.tables.values().chain(match &data.answer {
        Answer::Table(table) => Some(table),
        Answer::Error { .. } => None,
    })
}

fn rows_of(data: &DataSet) -> impl Iterator<Item = Vec<String>> {
    tables_of(data).flat_map(|table| &table.rows).map(values)
}

/// The cells, and whatever is nested in them, without the nulls.
fn values<'a>(cells: impl IntoIterator<Item = &'a Value>) -> Vec<String> {
    let inside = |cell: &Value| match cell {
        Value::Null => Vec::new(),
        Value::Array(items) => values(items),
        Value::Object(fields) => values(fields.values()),
        Value::String(text) => vec![words(text)],
        other => vec![words(&other.to_string())],
    };
    cells.into_iter().flat_map(inside).filter(|value| value != " ").collect()
}

/// Text as its words and numbers, each between spaces. A row then reads alike
/// in a grid, CSV, JSON and Rust: `("Ann Lee", 2.50f64)` is ` Ann Lee 2.5 f 64 `.
fn words(text: &str) -> String {
    let text = text.replace("\\n", " ").replace("\\t", " ");
    let letters: Vec<_> = text.chars().collect();
    let kind = |c: &char| (c.is_alphabetic(), c.is_numeric() || *c == '.');
    let mut words = " ".to_owned();
    for run in letters.chunk_by(|a, b| kind(a) == kind(b)) {
        let run = String::from_iter(run);
        let word = match run.trim_matches('.') {
            number if number.contains('.') => {
                number.trim_end_matches('0').trim_end_matches('.')
            }
            // CSV has no null, and often no letters in 2024-03-01T09:00:00Z.
            "null" | "T" | "Z" => "",
            word => word,
        };
        if word.contains(char::is_alphanumeric) {
            words.extend([word, " "]);
        }
    }
    words
}

//! Finds the frames that a step reads: the user's files, or bundled ones.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use files::{FileOptions, Kind, Shape, Source};
use polars::prelude::*;

use crate::logging::note;
use crate::step::Views;
use crate::table::{Bundled, Numbered, Table, declare};
use crate::{failure, progress};

/// The user's files, by the name of the table that each is for.
pub struct Inputs {
    /// Each `--input`: a table's name, and its file.
    pub(crate) given: Vec<(String, PathBuf)>,
    pub(crate) scale: u32,
    pub(crate) options: FileOptions,
}

impl Inputs {
    pub(crate) fn names(&self) -> Vec<&str> {
        self.given.iter().map(|(name, _)| name.as_str()).collect()
    }

    /// `step` and the user's files, to put before an error.
    pub(crate) fn label(&self, step: &str) -> String {
        let files = self.given.iter().map(|(_, path)| path.to_string_lossy());
        match files.collect::<Vec<_>>().join(", ").as_str() {
            "" => step.to_owned(),
            files => format!("{step} on {files}"),
        }
    }

    /// Refuses an `--input` that is repeated or names none of the `known`.
    pub(crate) fn check_names(&self, known: &[&str]) -> Result<()> {
        let names = self.names();
        for (position, name) in names.iter().enumerate() {
            ensure!(
                known.contains(name),
                "--input: there is no table `{name}`. Use one of: {}",
                known.join(", ")
            );
            ensure!(
                !names[..position].contains(name),
                "--input names `{name}` twice. Give one file a table"
            );
        }
        let piped = self.given.iter().filter(|(_, p)| p.as_os_str() == "-");
        ensure!(piped.count() < 2, "--input: only one table can come from -");
        Ok(())
    }

    /// Refuses a `--column` that none of `tables` would use.
    pub fn check_columns(&self, tables: &[Table]) -> Result<()> {
        let mut known = Vec::new();
        for table in
            tables.iter().filter(|t| self.file_for(t.name()).is_some())
        {
            known.extend(
                table.column_names().into_iter().map(|c| (c, table.name())),
            );
        }
        for (ours, _) in &self.options.column {
            let is_meant = |(column, table): &(&str, &str)| {
                let ours =
                    ours.strip_prefix(&format!("{table}.")).unwrap_or(ours);
                ours.eq_ignore_ascii_case(column)
            };
            let names: Vec<_> =
                known.iter().map(|(column, _)| *column).collect();
            ensure!(!names.is_empty(), "--column is for a file: add --input");
            ensure!(
                known.iter().any(is_meant),
                "--column: there is no column `{ours}`. Put one of these \
                 before the =: {}",
                names.join(", ")
            );
        }
        Ok(())
    }

    /// Adds the files that a query names. Refuses an `--input` whose name looks
    /// like a slip: with `--input slaes=my.csv`, a query on `sales` would
    /// silently read the bundled table.
    pub(crate) fn take_from_query(
        &mut self,
        read: Vec<(String, Option<PathBuf>)>,
        bundled: &[Table],
    ) -> Result<()> {
        let is_read = |name: &str| {
            read.iter().any(|(n, _)| n.eq_ignore_ascii_case(name))
        };
        let bundled: Vec<_> = (bundled.iter())
            .filter(|table| {
                is_read(table.name()) && self.file_for(table.name()).is_none()
            })
            .map(Table::name)
            .collect();
        let names = self.names();
        for name in &names {
            let distance = |table: &&&str| {
                strsim::osa_distance(&name.to_lowercase(), table)
            };
            let Some(nearest) = bundled.iter().min_by_key(distance) else {
                break;
            };
            let is_meant = match distance(&nearest) {
                0 => !read.iter().any(|(exact, _)| exact == name),
                1..3 => !is_read(name),
                _ => !names.iter().any(|name| is_read(name)),
            };
            ensure!(
                !is_meant,
                "--input: the query reads no table `{name}`, but the course's \
                 own `{nearest}`. Use one name in both"
            );
        }
        self.given.extend(
            read.into_iter().filter_map(|(name, file)| Some((name, file?))),
        );
        Ok(())
    }

    /// Refuses to write where an input is.
    pub(crate) fn check_output(&self, output: &Path) -> Result<()> {
        (self.given.iter()).try_for_each(|(_, input)| {
            files::refuse_to_overwrite(input, output)
        })
    }

    /// One frame for each of `tables`, with keys that can be joined.
    pub(crate) fn load(&self, tables: &[Table]) -> Result<Vec<LazyFrame>> {
        let frames = tables.iter().map(|table| self.load_one(table));
        match_key_types(tables, frames.collect::<Result<_>>()?)
    }

    /// `tables`, and every other `--input`, by name.
    pub fn views(&self, tables: &[Table]) -> Result<Views> {
        let mut tables = tables.to_vec();
        for name in self.names() {
            if tables.iter().all(|table| table.name() != name) {
                let own = declare(name, Bundled::Nothing, Shape::Open, &[]);
                tables.push(own);
            }
        }
        let view = |table| {
            Ok((Table::name(table).to_owned(), self.load_one(table)?))
        };
        let views: Views = tables.iter().map(view).collect::<Result<_>>()?;
        for (ours, theirs) in &self.options.column {
            let has_it = |(table, frame): &(String, LazyFrame)| {
                let ours =
                    ours.strip_prefix(&format!("{table}.")).unwrap_or(ours);
                let schema =
                    frame.clone().collect_schema().unwrap_or_default();
                self.names().contains(&table.as_str())
                    && schema
                        .iter_names()
                        .any(|name| name.eq_ignore_ascii_case(ours))
            };
            ensure!(
                views.iter().any(has_it),
                "--column {ours}={theirs}: no --input has such a table or \
                 column. Put the file's own name for the column after the ="
            );
        }
        Ok(views)
    }

    pub fn file_for(&self, table: &str) -> Option<&Path> {
        let input = self.given.iter().find(|(name, _)| name == table);
        input.map(|(_, path)| path.as_path())
    }

    /// The user's file for `table`, or else its bundled rows.
    pub fn load_one(&self, table: &Table) -> Result<LazyFrame> {
        let name = table.name();
        if let Some(path) = self.file_for(name) {
            tracing::info!("reading {name} from {}", path.display());
            return progress::during(&format!("reading {name}"), || {
                let (layout, options) = (&table.layout, &self.options);
                let read = || files::read(layout, Source::at(path)?, options);
                failure::without_panic(read).unwrap_or_else(|| {
                    bail!("{}: {}", path.display(), failure::UNEXPLAINED)
                })
            });
        }
        if let Some(Numbered { rows, scales }) = table.numbered {
            let scale = if scales { self.scale } else { 1 };
            return Ok(numbered(table, rows * scale));
        }
        match table.bundled {
            Bundled::File(path) => read_bundled(table, path),
            Bundled::Generated(rows) => Ok(rows(self.scale)),
            Bundled::Nothing => bail!("add --input {name}=FILE"),
        }
    }
}

/// The bundled rows of `table`, at a scale of 1.
pub fn bundled(table: &Table) -> Result<LazyFrame> {
    let options = Default::default();
    Inputs { given: Vec::new(), scale: 1, options }.load_one(table)
}

/// Ids from 1 to `rows`, each beside a label such as `value_7`. Lazy, so
/// that a streaming query never holds them all.
fn numbered(table: &Table, rows: u32) -> LazyFrame {
    let end = lit(i64::from(rows) + 1);
    let ids = int_range(lit(1), end, 1, DataType::Int64).alias("id");
    let columns =
        table.column_names().into_iter().filter(|name| *name != "id");
    let label =
        |name| concat_str([lit(name), col("id")], "_", false).alias(name);
    let labels: Vec<_> = columns.map(label).collect();
    DataFrame::empty().lazy().select([ids]).with_columns(labels)
}

/// The few rows of `table` on which obvious code parts from Spark.
pub(crate) fn tricky(table: &Table) -> Result<LazyFrame> {
    read_bundled(table, &format!("cases/tricky/{}.jsonl", table.name()))
}

fn read_bundled(table: &Table, path: &str) -> Result<LazyFrame> {
    let name = format!("data/{path}");
    let bytes = data::file(path)
        .with_context(|| format!("add {name} to data/src/lib.rs"))?;
    let source = Source::bundled(&name, bytes);
    files::read(&table.layout, source, &Default::default())
}

/// A key that is text in one table (`007`) must be text in the others, or
/// Polars refuses to join or stack them.
fn match_key_types(
    tables: &[Table],
    mut frames: Vec<LazyFrame>,
) -> Result<Vec<LazyFrame>> {
    let (mut text_keys, mut integer_keys) = (Vec::new(), Vec::new());
    for (position, table) in tables.iter().enumerate() {
        let schema = frames[position].collect_schema()?;
        for &(name, kind) in &table.layout.columns {
            match (kind, schema.get(name)) {
                (Kind::Key, Some(DataType::String)) => {
                    text_keys.push((name, table.name()));
                }
                (Kind::Key, Some(_)) => integer_keys.push((name, position)),
                _ => {}
            }
        }
    }
    for (key, position) in integer_keys {
        if let Some((_, origin)) = text_keys.iter().find(|(k, _)| *k == key) {
            let table = tables[position].name();
            note(&format!(
                "`{key}` holds text in {origin}, so it is read as text in \
                 {table} too: 007 does not match 7"
            ));
            let as_text = col(key).cast(DataType::String);
            frames[position] = frames[position].clone().with_column(as_text);
        }
    }
    Ok(frames)
}

//! Finds the frames that a step reads: the user's files, or bundled ones.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use polars::prelude::*;

use crate::cli::Options;
use crate::files::{self, Source};
use crate::logging::note;
use crate::progress;
use crate::step::Views;
use crate::table::{Bundled, Kind, Table};

/// Refuses an `--input` that is repeated or names none of the `known`.
pub(crate) fn check_names(options: &Options, known: &[&str]) -> Result<()> {
    for (position, (name, _)) in options.input.iter().enumerate() {
        if !known.contains(&name.as_str()) {
            let known = known.join(", ");
            bail!("--input: there is no table `{name}`. Use one of: {known}");
        }
        if options.input[..position].iter().any(|(other, _)| other == name) {
            bail!("--input names `{name}` twice. Give one file a table");
        }
    }
    let piped =
        options.input.iter().filter(|(_, path)| path.as_os_str() == "-");
    ensure!(piped.count() < 2, "--input: only one table can come from -");
    Ok(())
}

/// Refuses a `--column` that would be ignored.
pub(crate) fn check_columns(options: &Options) -> Result<()> {
    let given = |table: &Table| file_for(table, options).is_some();
    let mut known = Vec::new();
    for table in crate::tables::every().into_iter().filter(given) {
        known.extend(table.columns.iter().map(|c| (c.0, table.name.clone())));
    }
    for (ours, _) in &options.files.column {
        let is_meant = |(column, table): &(&str, String)| {
            let ours =
                ours.strip_prefix(&format!("{table}.")).unwrap_or(ours);
            ours.eq_ignore_ascii_case(column)
        };
        let names: Vec<_> = known.iter().map(|(column, _)| *column).collect();
        ensure!(!names.is_empty(), "--column is for a file: add --input");
        ensure!(
            known.iter().any(is_meant),
            "--column: there is no column `{ours}`. Put one of these before \
             the =: {}",
            names.join(", ")
        );
    }
    Ok(())
}

/// Refuses to write where an input is.
pub(crate) fn check_output(options: &Options, output: &Path) -> Result<()> {
    (options.input.iter())
        .try_for_each(|(_, input)| files::refuse_to_overwrite(input, output))
}

/// One frame for each of `tables`, with keys that can be joined.
pub(crate) fn load(
    tables: &[Table],
    options: &Options,
) -> Result<Vec<LazyFrame>> {
    let frames = tables.iter().map(|table| load_one(table, options));
    match_key_types(tables, frames.collect::<Result<_>>()?)
}

/// `tables`, and every other `--input`, by name.
pub(crate) fn views(tables: &[Table], options: &Options) -> Result<Views> {
    let mut tables = tables.to_vec();
    for (name, _) in &options.input {
        if tables.iter().all(|table| table.name != *name) {
            tables.push(Table::new(name, Bundled::Nothing, &[]).open());
        }
    }
    let view = |table: Table| {
        let frame = load_one(&table, options)?;
        Ok((table.name, frame))
    };
    tables.into_iter().map(view).collect()
}

/// The few rows of `table` on which obvious code parts from Spark.
pub(crate) fn tricky(table: &Table) -> Result<LazyFrame> {
    read_bundled(table, &format!("cases/tricky/{}.jsonl", table.name))
}

fn file_for<'a>(table: &Table, options: &'a Options) -> Option<&'a PathBuf> {
    let input = options.input.iter().find(|(name, _)| *name == table.name);
    input.map(|(_, path)| path)
}

fn load_one(table: &Table, options: &Options) -> Result<LazyFrame> {
    if let Some(path) = file_for(table, options) {
        tracing::info!("reading {} from {}", table.name, path.display());
        return progress::during(&format!("reading {}", table.name), || {
            files::read(table, Source::at(path)?, &options.files)
        });
    }
    match table.bundled {
        Bundled::File(path) => read_bundled(table, path),
        Bundled::Generated(generate) => Ok(generate(options.scale)),
        Bundled::Nothing => bail!("add --input {}=FILE", table.name),
    }
}

fn read_bundled(table: &Table, path: &str) -> Result<LazyFrame> {
    let name = format!("data/{path}");
    let bytes = data::file(path)
        .with_context(|| format!("add {name} to data/src/lib.rs"))?;
    files::read(table, Source::bundled(&name, bytes), &Default::default())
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
        for &(name, kind) in &table.columns {
            match (kind, schema.get(name)) {
                (Kind::Key, Some(DataType::String)) => {
                    text_keys.push((name, &table.name));
                }
                (Kind::Key, Some(_)) => integer_keys.push((name, position)),
                _ => {}
            }
        }
    }
    for (key, position) in integer_keys {
        if let Some((_, origin)) = text_keys.iter().find(|(k, _)| *k == key) {
            let table = &tables[position].name;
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

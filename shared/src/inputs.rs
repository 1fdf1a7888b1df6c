//! Finds the frames that a step reads: the user's files, or bundled ones.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use polars::prelude::*;

use crate::cli::Options;
use crate::files::{self, Source};
use crate::logging::note;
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
    Ok(())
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

pub(crate) fn file_for<'a>(
    table: &Table,
    options: &'a Options,
) -> Option<&'a PathBuf> {
    let input = options.input.iter().find(|(name, _)| *name == table.name);
    input.map(|(_, path)| path)
}

fn load_one(table: &Table, options: &Options) -> Result<LazyFrame> {
    if let Some(path) = file_for(table, options) {
        tracing::info!("reading {} from {}", table.name, path.display());
        return files::read(table, &Source::Path(path.clone()));
    }
    match table.bundled {
        Bundled::File(path) => read_bundled(table, path),
        Bundled::Generated(generate) => Ok(generate(options.scale)?),
        Bundled::Nothing => bail!("add --input {}=FILE", table.name),
    }
}

fn read_bundled(table: &Table, path: &str) -> Result<LazyFrame> {
    let name = format!("data/{path}");
    let bytes = data::file(path)
        .with_context(|| format!("add {name} to data/src/lib.rs"))?;
    files::read(table, &Source::Bundled { name, bytes })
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

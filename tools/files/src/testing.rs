//! What this crate's tests have in common.

use std::path::Path;

use anyhow::Result;
use chrono::NaiveDate;
pub(super) use polars::prelude::*;

pub(super) use super::FileOptions;
use super::{Source, read};
pub(super) use crate::table::Kind::{Date, Key, Number, Text};
use crate::table::{Kind, Shape, Table};

pub(super) fn table(columns: &[(&'static str, Kind)]) -> Table {
    let (name, columns) = ("things".to_owned(), columns.to_vec());
    Table { name, columns, shape: Shape::Declared }
}

/// Whatever columns the file has.
pub(super) fn any_table() -> Table {
    Table { shape: Shape::Open, ..table(&[]) }
}

pub(super) fn day(year: i32, month: u32, day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, month, day).unwrap()
}

pub(super) fn scan(table: &Table, path: &Path) -> Result<LazyFrame> {
    read(table, Source::at(path)?, &FileOptions::default())
}

/// Reads `content` from a file called `name`.
pub(super) fn load(
    table: &Table,
    name: &str,
    content: impl AsRef<[u8]>,
) -> Result<DataFrame> {
    load_with(table, name, content, FileOptions::default())
}

pub(super) fn load_with(
    table: &Table,
    name: &str,
    content: impl AsRef<[u8]>,
    options: FileOptions,
) -> Result<DataFrame> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join(name);
    std::fs::write(&path, content)?;
    let frame = read(table, Source::at(&path)?, &options)?;
    Ok(frame.collect().expect("`read` itself reports bad input"))
}

#[track_caller]
pub(super) fn assert_same(
    actual: Result<DataFrame>,
    expected: PolarsResult<DataFrame>,
) {
    let (actual, expected) = (actual.unwrap(), expected.unwrap());
    assert_eq!(actual.schema(), expected.schema());
    assert!(actual.equals_missing(&expected), "{actual}\n{expected}");
}

#[track_caller]
pub(super) fn assert_refused<T: std::fmt::Debug>(
    result: Result<T>,
    parts: &[&str],
) {
    let message = format!("{:#}", result.unwrap_err());
    for part in parts {
        assert!(message.contains(part), "no {part:?} in: {message}");
    }
}

//! What this module's tests have in common.

use anyhow::Result;
use chrono::NaiveDate;
pub(super) use polars::prelude::*;

use super::{Source, read};
pub(super) use crate::table::Kind::{Date, Key, Number, Text};
use crate::table::{Bundled, Kind, Table};

pub(super) fn table(columns: &[(&'static str, Kind)]) -> Table {
    Table::new("things", Bundled::Nothing, columns)
}

pub(super) fn day(year: i32, month: u32, day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, month, day).unwrap()
}

/// Reads `text` from a file called `name`.
pub(super) fn load(
    table: &Table,
    name: &str,
    text: &str,
) -> Result<DataFrame> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join(name);
    std::fs::write(&path, text)?;
    let frame = read(table, &Source::Path(path))?;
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

//! What every container yields: columns that are not typed yet.

use anyhow::{Error, anyhow};
use polars::prelude::*;

use super::Source;
use crate::table::Kind;

/// What the container itself says about a column's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// Text that may spell anything, as in CSV.
    Untyped,
    /// Text that is meant as text, as a JSON string is.
    Strings,
    /// The spellings of numbers or booleans.
    Literals,
    /// Values with a Polars type, as in Parquet.
    Typed,
}

pub(super) struct RawColumn {
    pub name: PlSmallStr,
    /// `None` when the table does not declare the column.
    pub kind: Option<Kind>,
    pub origin: Origin,
}

pub(super) struct Raw<'a> {
    pub source: &'a Source,
    /// Holds `columns`, in their order.
    pub frame: LazyFrame,
    pub columns: Vec<RawColumn>,
    /// Says where a row, counted from 0, is in the file: "line 7".
    pub place: Box<dyn Fn(usize) -> String + 'a>,
}

/// A value that its column cannot hold.
pub(super) struct BadValue {
    pub row: usize,
    pub value: String,
    /// Follows the value in the message, and ends with the cure.
    pub problem: &'static str,
}

impl BadValue {
    pub fn new(row: usize, value: &str, problem: &'static str) -> Self {
        const LONGEST: usize = 60;
        let value = match value.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("{}...", &value[..end]),
            None => value.to_owned(),
        };
        Self { row, value, problem }
    }
}

impl Raw<'_> {
    pub fn refuse(&self, column: &str, bad: BadValue) -> Error {
        let BadValue { row, value, problem } = bad;
        let (source, place) = (self.source, (self.place)(row));
        anyhow!("{source}, {place}, column {column:?}: {value:?} {problem}")
    }
}

/// The column with exactly this name: `col` reads `*` and `^a$` as patterns.
pub(super) fn exactly(name: &PlSmallStr) -> Expr {
    Expr::Column(name.clone())
}

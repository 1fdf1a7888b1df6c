//! What every container yields: columns that are not typed yet.

use anyhow::{Error, anyhow};
use polars::prelude::*;

use crate::table::Kind;

/// What the container itself says about a column's values. Of two that meet in
/// one column, the later holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    /// Values with a Polars type, as in Parquet.
    Typed,
    /// The names of `key=value` folders, where `01` is a number.
    Folders,
    /// Text from a program, whose decimal mark is a point.
    Literals,
    /// Text that may spell anything, as in CSV.
    Untyped,
    /// JSON's arrays and objects.
    Nested,
    /// Text that is meant as text, as a JSON string is.
    Strings,
}

#[derive(Clone)]
pub(super) struct RawColumn {
    pub name: PlSmallStr,
    /// `None` when the table does not declare the column.
    pub kind: Option<Kind>,
    pub origin: Origin,
}

pub(super) struct Raw {
    /// The file or folder, for messages.
    pub source: String,
    /// Holds `columns`, in their order.
    pub frame: LazyFrame,
    pub columns: Vec<RawColumn>,
    /// Every column's name in the file, taken or not.
    pub found: Vec<String>,
    pub place: Place,
}

/// Says where in a source a row, counted from 0, is: "sales.csv, line 7".
type Place = Box<dyn Fn(&str, usize) -> String>;

/// A value that its column cannot hold.
pub(super) struct BadValue {
    pub row: usize,
    /// Starts with the value, and ends with the cure.
    pub fault: String,
}

impl BadValue {
    pub fn new(row: usize, value: &str, problem: &str) -> Self {
        Self { row, fault: format!("{:?} {problem}", shortened(value)) }
    }
}

impl Raw {
    pub fn refuse(&self, column: &str, bad: BadValue) -> Error {
        let place = (self.place)(&self.source, bad.row);
        anyhow!("{place}, column {column:?}: {}", bad.fault)
    }
}

/// Enough of `value` to find it by.
pub(super) fn shortened(value: &str) -> String {
    const LONGEST: usize = 60;
    match value.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}...", &value[..end]),
        None => value.to_owned(),
    }
}

/// The column with exactly this name: `col` reads `*` and `^a$` as patterns.
pub(super) fn exactly(name: &PlSmallStr) -> Expr {
    Expr::Column(name.clone())
}

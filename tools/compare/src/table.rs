//! A small table of plain values, and how it is laid out as text.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::types::Type;

/// Dates, times and decimals are held as text.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Table {
    pub columns: Vec<String>,
    /// Spark's names: `bigint`, `double`, `string`, `date` and so on.
    pub types: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

/// What a file holds.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(untagged)]
pub enum Content {
    Text(String),
    Parquet(Table),
}

impl fmt::Display for Content {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) if text.is_empty() => write!(out, "(empty)"),
            Self::Text(text) => {
                write!(out, "{}", text.trim_end_matches('\n'))
            }
            Self::Parquet(table) => table.fmt(out),
        }
    }
}

impl Table {
    /// The header, then each row's cells as text.
    pub fn lines(&self) -> Vec<Vec<String>> {
        let types = self.parsed_types();
        let rows = self.rows.iter().map(|row| spelled(&types, row));
        [self.columns.clone()].into_iter().chain(rows).collect()
    }

    pub(crate) fn parsed_types(&self) -> Vec<Type> {
        self.types.iter().map(|name| Type::parse(name)).collect()
    }
}

pub(crate) fn spelled(types: &[Type], row: &[Value]) -> Vec<String> {
    types.iter().zip(row).map(|(kind, cell)| kind.spell(cell)).collect()
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let note = if self.rows.is_empty() { "\n(no rows)" } else { "" };
        write!(out, "{}{note}", grid(&self.lines()))
    }
}

/// Lines of cells, in aligned columns.
pub fn grid(lines: &[Vec<String>]) -> String {
    let width = |column: usize| {
        let cells = lines.iter().filter_map(|line| line.get(column));
        cells.map(|cell| cell.width()).max().unwrap_or(0)
    };
    let lay_out = |cells: &Vec<String>| {
        let mut line = String::new();
        for (column, cell) in cells.iter().enumerate() {
            line += cell;
            line += &" ".repeat(width(column) - cell.width() + 2);
        }
        line.trim_end().to_owned()
    };
    lines.iter().map(lay_out).collect::<Vec<_>>().join("\n")
}

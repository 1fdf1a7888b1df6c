//! A small table of plain values, and how it is laid out as text.

use std::fmt;

use serde::Deserialize;
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

/// Dates and times are held as text.
#[derive(Clone, Debug, Deserialize)]
pub struct Table {
    pub columns: Vec<String>,
    /// Spark's names: `bigint`, `double`, `string`, `date` and so on.
    pub types: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut lines = vec![self.columns.clone()];
        lines.extend(self.rows.iter().map(|r| r.iter().map(spell).collect()));
        let note = if self.rows.is_empty() { "\n(no rows)" } else { "" };
        write!(out, "{}{note}", grid(&lines))
    }
}

/// A cell as a person reads it. Text is quoted where it could mislead.
pub fn spell(value: &Value) -> String {
    match value.as_str() {
        Some(text) if is_plain(text) => text.to_owned(),
        _ => value.to_string(),
    }
}

fn is_plain(text: &str) -> bool {
    !text.is_empty()
        && text != "null"
        && text.trim() == text
        && !text.contains(char::is_control)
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

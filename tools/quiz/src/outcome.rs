//! What some code gives, as the learner sees it: a table or an error.

use std::fmt;

use compare::{Answer, grid};
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "toml::Value")]
pub enum Outcome {
    /// The header, then each row.
    Table(Vec<Vec<String>>),
    Error,
}

impl TryFrom<toml::Value> for Outcome {
    type Error = &'static str;

    fn try_from(written: toml::Value) -> Result<Self, &'static str> {
        let cells = |line: &String| {
            line.split('|').map(|cell| cell.trim().to_owned()).collect()
        };
        if written.as_str() == Some("error") {
            return Ok(Self::Error);
        }
        match written.try_into::<Vec<String>>() {
            Ok(lines) if !lines.is_empty() => {
                Ok(Self::Table(lines.iter().map(cells).collect()))
            }
            _ => {
                Err(r#"write "error", or a table such as ["x | y", "1 | 2"]"#)
            }
        }
    }
}

impl From<&Answer> for Outcome {
    fn from(answer: &Answer) -> Self {
        match answer {
            Answer::Table(table) => Self::Table(table.lines()),
            Answer::Error { .. } => Self::Error,
        }
    }
}

impl Outcome {
    /// Whether the two read alike. Row order counts only if they are `ordered`.
    pub fn reads_as(&self, other: &Self, ordered: bool) -> bool {
        let lines = |outcome: &Self| match outcome.clone() {
            Self::Table(mut lines) if !ordered => {
                lines[1..].sort();
                Some(lines)
            }
            Self::Table(lines) => Some(lines),
            Self::Error => None,
        };
        lines(self) == lines(other)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Table(lines) if lines.len() == 1 => {
                write!(out, "{}\n(no rows)", grid(lines))
            }
            Self::Table(lines) => write!(out, "{}", grid(lines)),
            Self::Error => write!(out, "(an error)"),
        }
    }
}

/// Blocks of text in a row, each with its label on its left.
pub fn side_by_side(blocks: &[(String, String)]) -> String {
    let height = blocks.iter().map(|(_, text)| text.lines().count()).max();
    let line = |at: usize| {
        let cells = blocks.iter().flat_map(|(label, text)| {
            let label = if at == 0 { label.as_str() } else { "" };
            [label, text.lines().nth(at).unwrap_or(""), " "]
        });
        cells.map(str::to_owned).collect()
    };
    grid(&(0..height.unwrap_or(0)).map(line).collect::<Vec<_>>())
}

//! The rows below a header: short ones filled, and blank ones skipped.

use anyhow::{Result, bail};

use super::layout::{Layout, extent};
use super::records::Records;
use crate::raw::shortened;

/// Who wrote the text. Spark and a person write quotes and nulls differently.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Producer {
    Person,
    Spark,
    /// `xlsx`, which turns a workbook's sheet into CSV.
    Sheet,
}

pub(super) struct Rows<'a> {
    producer: Producer,
    records: Records<'a>,
    pub names: Vec<String>,
    pub header_line: usize,
    /// With every field quoted, `""` is the only way left to write a null.
    quotes_everything: bool,
    /// Whether a space follows every separator, as in `a, b, c`.
    is_spaced: bool,
    /// The line of the latest row, if it starts with the word Total.
    pub total_line: Option<usize>,
    /// The lines of rows that had separators and no value.
    pub skipped: Vec<usize>,
    /// The lines of rows that end early.
    pub short: Vec<usize>,
    /// Whether Polars' own reader would see the same rows so far.
    is_tidy: bool,
}

/// One row's cells.
#[derive(Default)]
pub(super) struct Row<'a> {
    pub line: usize,
    /// Absent for the empty line that is a null in a table of one column.
    records: Option<&'a Records<'a>>,
    quotes_mean_text: bool,
    is_spaced: bool,
}

impl Row<'_> {
    /// An empty cell is null, and `""` is empty text.
    pub fn cell(&self, index: usize) -> Option<&str> {
        let mut cell = self.records?.fields.get(index)?;
        if self.is_spaced && !self.is_quoted(index) {
            cell = cell.strip_prefix(' ').unwrap_or(cell);
        }
        let is_text = || self.quotes_mean_text && self.is_quoted(index);
        (!cell.is_empty() || is_text()).then_some(cell)
    }

    pub fn is_quoted(&self, index: usize) -> bool {
        self.records.is_some_and(|records| records.is_quoted(index))
    }
}

impl<'a> Rows<'a> {
    pub fn new(
        source: &'a str,
        text: &'a str,
        layout: &Layout,
        producer: Producer,
    ) -> Result<Self> {
        let mut records = Records::new(source, text, layout.dialect);
        for _ in 0..layout.above {
            // A title may use quotes as it likes.
            let _ = records.advance();
        }
        records.advance()?;
        let mut names: Vec<_> =
            records.fields.iter().map(str::to_owned).collect();
        let is_tidy = records.line == 1 && extent(&names) == names.len();
        let is_spaced =
            is_spaced(&records) && names.iter().any(|n| n.starts_with(' '));
        let quotes_everything = names.len() > 1 && records.is_all_quoted();
        if layout.has_header {
            names.truncate(extent(&names));
        } else {
            names = (0..names.len()).map(|at| format!("_c{at}")).collect();
            records = Records::new(source, text, layout.dialect);
        }
        Ok(Self {
            producer,
            header_line: records.line,
            is_spaced,
            total_line: None,
            quotes_everything,
            records,
            names,
            skipped: Vec::new(),
            short: Vec::new(),
            is_tidy,
        })
    }

    pub fn is_tidy(&self) -> bool {
        self.is_tidy && !self.records.is_unusual
    }

    pub fn separator(&self) -> u8 {
        self.records.dialect.separator
    }

    /// The text that is not yet read.
    pub fn rest(&self) -> &'a str {
        self.records.rest()
    }

    /// The rows of one part of [`Rows::rest`], with no true line numbers.
    pub fn over(&self, part: &'a str, is_first: bool) -> Self {
        let Records { source, dialect, .. } = self.records;
        Self {
            records: Records::new(source, part, dialect),
            names: self.names.clone(),
            // Only the first row shows whether the data is spaced like the header.
            is_spaced: self.is_spaced && is_first,
            skipped: Vec::new(),
            short: Vec::new(),
            ..*self
        }
    }

    /// Gives `take` each row, for as long as it returns `true`.
    pub fn each(&mut self, mut take: impl FnMut(&Row) -> bool) -> Result<()> {
        let width = self.names.len();
        loop {
            let found = self.records.advance()?;
            let (records, line) = (&self.records, self.records.line);
            if width == 1 && self.producer == Producer::Person {
                for line in line - records.blank_lines..line {
                    take(&Row { line, ..Row::default() });
                }
            }
            if !found {
                return Ok(());
            }
            let quotes_mean_text =
                !(self.quotes_everything && records.is_all_quoted());
            self.is_tidy &=
                quotes_mean_text || !records.fields.iter().any(str::is_empty);
            self.is_spaced = self.is_spaced && is_spaced(records);
            self.is_tidy &= !self.is_spaced;
            let row = Row {
                line,
                records: Some(records),
                quotes_mean_text,
                is_spaced: self.is_spaced,
            };
            let count = records.fields.len();
            let is_blank = |at| {
                row.cell(at)
                    .is_none_or(|c| c.trim().is_empty() && !row.is_quoted(at))
            };
            // A person's `,,` is a blank row to skip. Spark's is a row of nulls.
            if width > 1
                && self.producer != Producer::Spark
                && (0..count).all(is_blank)
            {
                self.is_tidy = false;
                self.skipped.extend((count > 1).then_some(line));
                continue;
            }
            if count != width {
                self.is_tidy = false;
                self.refuse_strays()?;
                // A sheet stores nothing for the empty cells that end a row.
                if count < width && self.producer != Producer::Sheet {
                    self.short.push(line);
                }
            }
            self.total_line = starts_with_total(records).then_some(line);
            if !take(&row) {
                return Ok(());
            }
        }
    }

    fn refuse_strays(&self) -> Result<()> {
        let Records { source, fields, line, .. } = &self.records;
        let width = self.names.len();
        let stray = fields.iter().skip(width).find(|f| !f.trim().is_empty());
        let Some(stray) = stray.map(shortened) else { return Ok(()) };
        bail!(
            "{source}, line {line}: the header has {width} fields, but this \
             row has {}: {stray:?} is under no name. Put double quotes \
             around text that holds the separator. If the separator is \
             misjudged, use --separator.",
            fields.len()
        )
    }
}

fn starts_with_total(records: &Records) -> bool {
    let mut cells = records.fields.iter().map(str::as_bytes);
    let first = cells.find(|cell| !matches!(cell, [] | [b' ', ..]));
    matches!(
        first.and_then(|cell| cell.split_at_checked(5)),
        Some((word, [] | [b' ', ..])) if word.eq_ignore_ascii_case(b"total")
    )
}

fn is_spaced(records: &Records) -> bool {
    let mut later = records.fields.iter().enumerate().skip(1);
    records.fields.len() > 1
        && later.all(|(at, cell)| {
            cell.is_empty() || cell.starts_with(' ') || records.is_quoted(at)
        })
}

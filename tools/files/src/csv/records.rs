//! The records of a text table. The `csv` crate splits them, but it forgives
//! broken quoting and does not say which fields were quoted, so each record
//! that holds a quote is compared with the text it came from.

use anyhow::{Context, Result};
use csv::{Reader, ReaderBuilder, StringRecord};

use crate::encoding::line_breaks;

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub separator: u8,
    pub quotes: Quotes,
    /// Whether a line break inside a field counts towards line numbers.
    pub counts_inner_lines: bool,
}

/// How a quote is written inside a field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Quotes {
    Doubled,
    /// After a backslash, as Spark writes it.
    Escaped,
    /// As it is, because no field is quoted. Tab-separated files are often so.
    Text,
}

pub(super) struct Records<'a> {
    /// The file, for messages.
    pub source: &'a str,
    text: &'a str,
    pub dialect: Dialect,
    reader: Reader<&'a [u8]>,
    /// Where the latest record ends, and on which line.
    end: (usize, usize),
    pub fields: StringRecord,
    /// For each field, whether it was quoted. Empty if the record has none.
    quoted: Vec<bool>,
    pub line: usize,
    /// Empty lines before the latest record, or before the end of the text.
    pub blank_lines: usize,
    /// Whether anything so far is beyond Polars' own reader.
    pub is_unusual: bool,
}

impl<'a> Records<'a> {
    pub fn new(source: &'a str, text: &'a str, dialect: Dialect) -> Self {
        let reader = ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(dialect.separator)
            .quoting(dialect.quotes != Quotes::Text)
            .escape((dialect.quotes == Quotes::Escaped).then_some(b'\\'))
            .from_reader(text.as_bytes());
        Self {
            source,
            text,
            dialect,
            reader,
            end: (0, 1),
            fields: StringRecord::new(),
            quoted: Vec::new(),
            line: 0,
            blank_lines: 0,
            is_unusual: dialect.quotes != Quotes::Doubled,
        }
    }

    /// Moves to the next record, if there is one.
    pub fn advance(&mut self) -> Result<bool> {
        // Valid text in memory cannot fail to be read.
        let found =
            self.reader.read_record(&mut self.fields).unwrap_or(false);
        let (from, line) = self.end;
        let upto = self.reader.position().byte() as usize;
        let text = self.text.as_bytes();
        let span = &text[from..if found { upto } else { text.len() }];
        let is_content = |byte: &u8| !b"\r\n".contains(byte);
        let start = span.iter().position(is_content).unwrap_or(span.len());
        let end =
            span.iter().rposition(is_content).map_or(start, |at| at + 1);
        let (gap, record) = (&span[..start], &span[start..end]);
        let breaks = line_breaks(gap);
        self.is_unusual |= !matches!(gap, b"" | b"\n" | b"\r\n");
        self.blank_lines = breaks.saturating_sub(usize::from(from > 0));
        self.line = line + breaks;
        self.end = (from + end, self.line);
        self.quoted.clear();
        if found
            && self.dialect.quotes != Quotes::Text
            && memchr::memchr(b'"', record).is_some()
        {
            self.check_quotes(record)?;
            if self.dialect.counts_inner_lines {
                self.end.1 += line_breaks(record);
            }
        }
        Ok(found)
    }

    /// What follows the latest record, from its line break on.
    pub fn rest(&self) -> &'a str {
        &self.text[self.end.0..]
    }

    pub fn is_quoted(&self, field: usize) -> bool {
        self.quoted.get(field).copied().unwrap_or(false)
    }

    pub fn is_all_quoted(&self) -> bool {
        !self.quoted.is_empty() && self.quoted.iter().all(|quoted| *quoted)
    }

    fn check_quotes(&mut self, record: &[u8]) -> Result<()> {
        let (source, line) = (self.source, self.line);
        let mut rest = record;
        for (field, value) in (1..).zip(&self.fields) {
            let quoted = rest.starts_with(b"\"");
            self.quoted.push(quoted);
            self.is_unusual |= !quoted && value.contains('"');
            let after = match quoted {
                true => self.after_quoted(rest, value.as_bytes()),
                false => rest.strip_prefix(value.as_bytes()),
            };
            let next = after.and_then(|after| match after {
                [] => Some(after),
                _ => after.strip_prefix(&[self.dialect.separator]),
            });
            rest = next.with_context(|| {
                format!(
                    "{source}, line {line}: field {field} has a double quote \
                     that is never closed, or text after the closing one. Put \
                     quotes around the whole field, and write those inside it twice."
                )
            })?;
        }
        Ok(())
    }

    /// What follows `value`, properly quoted, at the start of `text`.
    fn after_quoted<'t>(
        &self,
        text: &'t [u8],
        value: &[u8],
    ) -> Option<&'t [u8]> {
        let mut rest = text.strip_prefix(b"\"")?;
        for &byte in value {
            rest = match (byte, self.dialect.quotes == Quotes::Escaped) {
                (b'"' | b'\\', true) => rest.strip_prefix(&[b'\\', byte])?,
                (b'"', false) => rest.strip_prefix(b"\"\"")?,
                _ => rest.strip_prefix(&[byte])?,
            };
        }
        rest.strip_prefix(b"\"")
    }
}

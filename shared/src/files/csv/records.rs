//! Finds where CSV records start and how many fields they have. Polars and
//! the `csv` crate both let broken quoting pass, so neither can do it.

use std::io::BufRead;

use anyhow::{Result, bail};

use crate::files::Source;

pub(super) struct Record {
    pub line: usize,
    pub fields: usize,
    blank: bool,
}

impl Record {
    /// In a table of one column, a blank line is how a null is written.
    pub fn is_row(&self, width: usize) -> bool {
        !self.blank || width == 1
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    FieldStart,
    Unquoted,
    Quoted,
    QuoteClosed,
}

pub(super) struct Records<'a> {
    source: &'a Source,
    reader: Box<dyn BufRead>,
    lines_read: usize,
    /// The latest record.
    bytes: Vec<u8>,
}

impl<'a> Records<'a> {
    pub fn new(source: &'a Source) -> Result<Self> {
        let reader = source.open()?;
        Ok(Self { source, reader, lines_read: 0, bytes: Vec::new() })
    }

    pub fn lines_read(&self) -> usize {
        self.lines_read
    }

    /// The fields of the first record that is not blank.
    pub fn header(&mut self) -> Result<Vec<String>> {
        while let Some(record) = self.next()? {
            if !record.blank {
                let mut reader = csv::Reader::from_reader(&self.bytes[..]);
                return Ok(reader
                    .headers()?
                    .iter()
                    .map(Into::into)
                    .collect());
            }
        }
        bail!(
            "{}: the file is empty. Start it with a line of column names.",
            self.source
        )
    }

    pub fn next(&mut self) -> Result<Option<Record>> {
        let (source, line) = (self.source, self.lines_read + 1);
        let (mut state, mut fields) = (State::FieldStart, 1);
        self.bytes.clear();
        loop {
            let start = self.bytes.len();
            let read = self.reader.read_until(b'\n', &mut self.bytes);
            if read.map_err(|error| source.failed(error))? == 0 {
                if state == State::Quoted {
                    bail!(
                        "{source}, line {line}: a double quote is never \
                         closed. Add the closing quote."
                    );
                }
                return Ok(None);
            }
            self.lines_read += 1;
            let text = source.text(&self.bytes[start..], self.lines_read)?;
            let text = text.strip_suffix('\n').unwrap_or(text);
            let text = text.strip_suffix('\r').unwrap_or(text);
            for &byte in text.as_bytes() {
                state = match (state, byte) {
                    (State::Quoted, b'"') => State::QuoteClosed,
                    (State::Quoted, _)
                    | (State::FieldStart | State::QuoteClosed, b'"') => {
                        State::Quoted
                    }
                    (_, b',') => {
                        fields += 1;
                        State::FieldStart
                    }
                    (_, b'\r') => bail!(
                        "{source}, line {line}: a carriage return stands \
                         alone. Save the file with LF or CRLF line ends."
                    ),
                    (State::QuoteClosed, _) | (_, b'"') => bail!(
                        "{source}, line {line}: field {fields} has a stray \
                         or unclosed double quote. Put quotes around the \
                         whole field, and write those inside it twice."
                    ),
                    _ => State::Unquoted,
                };
            }
            if state != State::Quoted {
                let blank = text.is_empty();
                return Ok(Some(Record { line, fields, blank }));
            }
        }
    }
}

//! Results out, to a stream or a file.

mod json;
mod save;
#[cfg(test)]
mod tests;

use std::io::{self, BufWriter, Write};

use anyhow::Result;
use polars::prelude::*;

pub(crate) use self::save::save;
use super::Format;

/// Writes every row to `out`.
pub(crate) fn write(
    frame: &mut DataFrame,
    format: Format,
    out: &mut dyn Write,
) -> Result<()> {
    let mut watched = Watched { out, failure: None };
    let result = encode(frame, format, BufWriter::new(&mut watched));
    watched.failure.map_or(result, |failure| Err(failure.into()))
}

fn encode(
    frame: &mut DataFrame,
    format: Format,
    mut out: impl Write,
) -> Result<()> {
    match format {
        Format::Csv => CsvWriter::new(&mut out).finish(frame)?,
        Format::Json => json::array(frame, &mut out)?,
        Format::JsonLines => json::lines(frame, &mut out)?,
        Format::Parquet => {
            ParquetWriter::new(&mut out).finish(frame)?;
        }
    }
    Ok(out.flush()?)
}

/// Keeps the first I/O error. Polars' writers may turn it into text, and
/// callers need its kind to tell a closed pipe from a full disk.
struct Watched<'a> {
    out: &'a mut dyn Write,
    failure: Option<io::Error>,
}

impl Watched<'_> {
    fn keep(&mut self, error: io::Error) -> io::Error {
        let kind = error.kind();
        self.failure.get_or_insert(error);
        kind.into()
    }
}

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write_all(bytes).map_err(|error| self.keep(error))?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush().map_err(|error| self.keep(error))
    }
}

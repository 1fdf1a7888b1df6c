//! Writes a table to any stream, such as standard output.

use std::io::{self, BufWriter, Write};

use anyhow::Result;
use polars::prelude::DataFrame;

use super::format::{Format, Pieces};
use super::{csv, json, parquet};

/// Writes every row to `out`.
pub fn write(
    frame: &DataFrame,
    format: Format,
    out: &mut dyn Write,
) -> Result<()> {
    write_pieces(&mut [Ok(frame.clone())].into_iter(), format, out)
}

/// [`write()`], holding one piece at a time.
pub fn write_pieces(
    pieces: Pieces,
    format: Format,
    out: &mut dyn Write,
) -> Result<()> {
    let mut watched = Watched { out, failure: None };
    let result = encode(pieces, format, BufWriter::new(&mut watched));
    watched.failure.map_or(result, |failure| Err(failure.into()))
}

fn encode(pieces: Pieces, format: Format, mut out: impl Write) -> Result<()> {
    match format {
        Format::Csv { raw } => {
            for (number, piece) in pieces.enumerate() {
                csv::write(&piece?, raw, number == 0, &mut out)?;
            }
        }
        Format::Json => json::array(pieces, &mut out)?,
        Format::JsonLines => {
            for piece in pieces {
                json::lines(&mut piece?, &mut out)?;
            }
        }
        Format::Parquet => parquet::write(pieces, &mut out)?,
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

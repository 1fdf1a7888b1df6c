//! Results out, to a stream or a file.

mod csv;
mod dictionary;
mod json;
mod parquet;
mod save;
#[cfg(test)]
mod statistics_tests;
#[cfg(test)]
mod tests;

use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::{Result, bail};
use polars::prelude::*;

pub use self::save::{refuse_to_overwrite, save, save_pieces};

/// The rows of one table, in one or more frames of the same columns.
pub type Pieces<'a> = &'a mut dyn Iterator<Item = Result<DataFrame>>;

/// A format that programs read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `raw` leaves text that looks like a formula as it is.
    Csv {
        raw: bool,
    },
    Json,
    JsonLines,
    Parquet,
}

impl Format {
    /// The format that an output file's extension names.
    pub fn of_output(path: &Path, raw_csv: bool) -> Result<Self> {
        let extension =
            path.extension().unwrap_or_default().to_string_lossy();
        Ok(match extension.to_lowercase().as_str() {
            "csv" => Self::Csv { raw: raw_csv },
            "json" => Self::Json,
            "jsonl" | "ndjson" => Self::JsonLines,
            "parquet" => Self::Parquet,
            _ => bail!(
                "{}: cannot tell which format to write. End the name with \
                 .csv, .json, .jsonl or .parquet.",
                path.display()
            ),
        })
    }
}

/// Writes every row to `out`.
pub fn write(
    frame: &mut DataFrame,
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

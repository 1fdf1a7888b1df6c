//! What is written, and in which format.

use std::path::Path;

use anyhow::{Result, bail};
use polars::prelude::DataFrame;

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

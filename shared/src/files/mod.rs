//! Tables in and out. Lessons never see this module.
//!
//! A container (`csv`, `json`, `parquet`) yields the [`raw`] columns that
//! [`header`] asks for, and [`values`] gives each its type.

mod csv;
mod header;
mod json;
mod lines;
mod parquet;
mod raw;
mod source;
#[cfg(test)]
mod testing;
mod values;
mod write;

use std::path::Path;

use anyhow::{Result, anyhow, bail};
use polars::prelude::*;

pub(crate) use self::source::Source;
pub(crate) use self::write::{save, write};
use crate::table::{Shape, Table};

const EXTENSIONS: &str = ".csv, .json, .jsonl or .parquet";

/// A format that programs read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Csv,
    Json,
    JsonLines,
    Parquet,
}

impl Format {
    /// The format that an output file's extension names.
    pub(crate) fn of_output(path: &Path) -> Result<Self> {
        Self::of(path).ok_or_else(|| {
            anyhow!(
                "{}: cannot tell which format to write. End the name with \
                 {EXTENSIONS}.",
                path.display()
            )
        })
    }

    fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "csv" => Some(Self::Csv),
            "json" => Some(Self::Json),
            "jsonl" | "ndjson" => Some(Self::JsonLines),
            "parquet" => Some(Self::Parquet),
            _ => None,
        }
    }
}

/// Reads `source` as `table`, with its columns named, ordered and typed.
pub(crate) fn read(table: &Table, source: &Source) -> Result<LazyFrame> {
    source.check_exists()?;
    let raw = match Format::of(source.name()) {
        Some(Format::Csv) => csv::read(table, source)?,
        Some(Format::Json | Format::JsonLines) => json::read(table, source)?,
        Some(Format::Parquet) => parquet::read(table, source)?,
        None if table.shape == Shape::Lines => return lines::read(source),
        None => bail!(
            "{source}: cannot tell the file's format. End its name with \
             {EXTENSIONS}."
        ),
    };
    let frame = values::typed(&raw)?;
    match table.shape {
        Shape::Lines => lines::join(frame, &raw),
        Shape::Declared | Shape::Open => Ok(frame),
    }
}

//! Tables in and out. Lessons never see this module.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use polars::prelude::*;

use crate::table::Table;

/// Where a table's bytes are.
pub(crate) enum Source {
    Path(PathBuf),
    Bundled { name: String, bytes: &'static [u8] },
}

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
    pub(crate) fn of_output(_path: &Path) -> Result<Self> {
        todo!()
    }
}

/// Reads `source` as `table`, with its columns named, ordered and typed.
pub(crate) fn read(_table: &Table, _source: &Source) -> Result<LazyFrame> {
    todo!()
}

/// Writes every row to `out`.
pub(crate) fn write(_frame: &mut DataFrame, _format: Format, _out: &mut dyn Write) -> Result<()> {
    todo!()
}

/// Writes every row to the file `path`.
pub(crate) fn save(_frame: &mut DataFrame, _path: &Path) -> Result<()> {
    todo!()
}

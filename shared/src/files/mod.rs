//! Tables in and out. Lessons never see this module; `docs/files.md` is its
//! manual.
//!
//! A [`Source`] is unpacked and decoded. A container (`csv`, `json`,
//! `parquet`, `xlsx`) yields the [`raw`] columns that [`header`] asks for,
//! `folder` stacks several of those, and [`values`] gives each its type.

mod container;
mod csv;
mod encoding;
mod folder;
mod formulas;
mod header;
mod json;
mod lines;
mod options;
mod parquet;
#[cfg(test)]
mod properties;
mod raw;
mod source;
#[cfg(test)]
mod testing;
mod values;
mod write;
mod xlsx;

use anyhow::Result;
use polars::prelude::*;

use self::container::Container;
use self::header::Wanted;
pub(crate) use self::options::FileOptions;
pub(crate) use self::source::Source;
pub(crate) use self::write::{Format, refuse_to_overwrite, save, write};
use crate::table::{Shape, Table};

/// Reads `source` as `table`, with its columns named, ordered and typed.
pub(crate) fn read(
    table: &Table,
    source: Source,
    options: &FileOptions,
) -> Result<LazyFrame> {
    let wanted = Wanted::new(table, options);
    let raw = if let Some(path) = source.folder() {
        folder::read(&wanted, path)?
    } else {
        let source = source.unpacked()?;
        match Container::of(&source, options)? {
            Container::Text(text)
                if table.shape == Shape::Lines
                    && source.extension() != "csv" =>
            {
                return lines::read(&source, &text);
            }
            container => container.read(&wanted, &source)?,
        }
    };
    wanted.require_all(&raw)?;
    let frame = values::typed(&raw, options)?;
    match table.shape {
        Shape::Lines => lines::join(frame, &raw),
        Shape::Declared | Shape::Open => Ok(frame),
    }
}

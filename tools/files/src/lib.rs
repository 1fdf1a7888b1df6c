//! Tables in and out. `docs/files.md` is the manual.
//!
//! A [`Source`] is unpacked and decoded. A container (`csv`, `json`,
//! `parquet`, `xlsx`) yields the `raw` columns that `header` asks for,
//! `folder` stacks several of those, and `values` gives each its type.

mod container;
mod csv;
mod date_format;
mod encoding;
mod folder;
mod formulas;
mod header;
mod interruption;
mod json;
mod lines;
mod notes;
mod options;
mod parquet;
mod parts;
#[cfg(test)]
mod properties;
mod raw;
mod source;
mod table;
#[cfg(test)]
mod testing;
mod values;
mod write;
mod xlsx;

use anyhow::Result;
#[cfg(all(test, target_os = "linux", target_env = "gnu"))]
use dylib as _;
pub use encoding_rs::Encoding;
use polars::prelude::*;

use self::container::Container;
pub use self::date_format::DateFormat;
use self::header::Wanted;
pub use self::interruption::Temporary;
pub use self::notes::send_notes_to;
pub use self::options::{Decimal, FileOptions};
pub use self::source::Source;
pub use self::table::{Kind, Shape, Table};
pub use self::write::{
    Format, Pieces, refuse_to_overwrite, save, save_pieces, write,
    write_pieces,
};

/// Reads `source` as `table`, with its columns named, ordered and typed.
pub fn read(
    table: &Table,
    source: Source,
    options: &FileOptions,
) -> Result<LazyFrame> {
    let wanted = Wanted::new(table, options);
    let raw = if let Some(path) = source.folder() {
        folder::read(&wanted, path)?
    } else {
        if let Some(doubt) = source.path().and_then(parts::versioned_table) {
            notes::note(&doubt);
        }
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
    let has = |name: &str| raw.columns.iter().any(|c| c.name == name);
    wanted.require(&raw.source, has, &raw.found)?;
    let frame = values::typed(&raw, options, wanted.is_open())?;
    match table.shape {
        Shape::Lines => lines::join(frame, &raw),
        Shape::Declared | Shape::Open => Ok(frame),
    }
}

//! Hands a clean file to Polars' own scan, which keeps the query lazy.
//!
//! Polars would pad a short row in silence and take a type from the first rows, so one
//! pass first makes sure that there is nothing for it to get wrong.

use anyhow::Result;
use polars::prelude::*;

use super::cleanness::plain_types;
use super::rows::Rows;
use crate::header::Match;
use crate::source::Source;

/// The `matches` as a typed scan, or `None` if the file is not clean. `rows`
/// has read the header and no more.
pub(super) fn clean(
    source: &Source,
    rows: &Rows,
    matches: &[Match],
) -> Result<Option<LazyFrame>> {
    let Some(types) = plain_types(rows, matches) else {
        return Ok(None);
    };

    // The columns that are not taken may share a name, or have ours.
    let unused =
        |index| Field::new(format!("\0{index}").into(), DataType::String);
    let mut fields: Vec<_> = (0..rows.names.len()).map(unused).collect();
    for (each, dtype) in matches.iter().zip(types) {
        if !fields[each.index].name.starts_with('\0') {
            return Ok(None);
        }
        fields[each.index] = Field::new(each.name.as_str().into(), dtype);
    }
    let scan = LazyCsvReader::new_with_sources(source.for_scan()?)
        .with_glob(false)
        .with_has_header(false)
        .with_skip_rows(1)
        .with_separator(rows.separator())
        // No text holds a NUL, so nothing is skipped. With a comment prefix,
        // Polars counts lines in a loop that is faster on stable Rust.
        .with_comment_prefix(Some("\0".into()))
        .with_schema(Some(Arc::new(Schema::from_iter(fields))))
        .finish()?;
    let taken = matches.iter().map(|m| Expr::Column(m.name.as_str().into()));
    Ok(Some(scan.select(taken.collect::<Vec<_>>())))
}

//! Decides each column's type from all its values, whatever the container.

mod date;
mod infer;
mod key;
mod number;
#[cfg(test)]
mod tests;
mod widen;

use anyhow::{Result, bail};
use polars::prelude::*;

use super::raw::{BadValue, Origin, Raw, RawColumn, exactly};
use crate::table::Kind;

/// Types every column. The frame stays lazy unless values must be looked at.
pub(super) fn typed(raw: &Raw) -> Result<LazyFrame> {
    let schema = raw.frame.clone().collect_schema()?;
    let (mut casts, mut to_parse) = (Vec::new(), Vec::new());
    for (column, dtype) in raw.columns.iter().zip(schema.iter_values()) {
        let values = exactly(&column.name);
        if column.origin != Origin::Typed {
            to_parse.push((column, column.origin));
        } else if let Some(target) = widen::target(dtype, column.kind) {
            if target != *dtype {
                casts.push(widen::cast(values, dtype, target));
            }
        } else if dtype.is_nested()
            || dtype.is_binary()
            || dtype.is_duration()
        {
            bail!(
                "{}, column {:?}: values of type {dtype} cannot be used \
                 here. Export the column as text, numbers or dates.",
                raw.source,
                column.name.as_str()
            );
        } else {
            casts.push(values.cast(DataType::String));
            to_parse.push((column, widen::origin_as_text(dtype)));
        }
    }
    let mut frame = raw.frame.clone();
    if !casts.is_empty() {
        frame = frame.with_columns(casts);
    }
    if to_parse.is_empty() {
        return Ok(frame);
    }
    let mut frame =
        frame.collect().map_err(|error| raw.source.failed(error))?;
    for (RawColumn { name, kind, .. }, origin) in to_parse {
        let values = parse(frame.column(name)?.str()?, *kind, origin)
            .map_err(|bad| raw.refuse(name, bad))?;
        frame.with_column(values.with_name(name.clone()).into_column())?;
    }
    Ok(frame.lazy())
}

fn parse(
    text: &StringChunked,
    kind: Option<Kind>,
    origin: Origin,
) -> Result<Series, BadValue> {
    let unchanged = || text.clone().into_series();
    Ok(match kind {
        Some(Kind::Text) => unchanged(),
        Some(Kind::Number) => number::parse(text)?,
        Some(Kind::Date) => date::parse(text)?,
        Some(Kind::Key) => {
            key::integers(text, origin).unwrap_or_else(unchanged)
        }
        None => infer::parse(text, origin).unwrap_or_else(unchanged),
    })
}

/// Parses every cell of a column in which a blank can only mean null.
fn parse_cells<T: PolarsNumericType>(
    text: &StringChunked,
    parse: impl Fn(&str) -> Result<T::Native, &'static str>,
) -> Result<ChunkedArray<T>, BadValue> {
    let parse_cell = |(row, cell): (usize, Option<&str>)| {
        cell.map(str::trim)
            .filter(|cell| !cell.is_empty())
            .map(|cell| {
                parse(cell).map_err(|why| BadValue::new(row, cell, why))
            })
            .transpose()
    };
    text.iter().enumerate().map(parse_cell).collect()
}

//! Decides each column's type from all its values, whatever the container.

mod cells;
mod date;
mod date_parts;
mod infer;
mod key;
mod number;
mod numeral;
mod plain;
#[cfg(test)]
mod tests;
mod widen;

use anyhow::{Error, Result, bail};
use polars::prelude::*;

use self::cells::Cells;
pub(super) use self::infer::is_only_text;
pub(super) use self::numeral::{
    could_be_thousands, not_thousands, unmistakable,
};
pub(super) use self::plain::Plainness;
use super::options::FileOptions;
use super::raw::{BadValue, Origin, Raw, RawColumn, exactly};
use crate::notes::note;
use crate::table::Kind;

/// Types every column. The frame stays lazy unless values must be looked at.
/// A table that `is_open` keeps its decimals and timestamps, whatever it declares.
pub(super) fn typed(
    raw: &Raw,
    options: &FileOptions,
    is_open: bool,
) -> Result<LazyFrame> {
    let schema = raw.frame.clone().collect_schema()?;
    let tell = |name: &str, remark: &str| {
        note(&format!("{}, column {name:?}: {remark}", raw.source));
    };
    let (mut casts, mut to_parse) = (Vec::new(), Vec::new());
    for (column, dtype) in raw.columns.iter().zip(schema.iter_values()) {
        let values = exactly(&column.name);
        let is_kept =
            dtype.is_decimal() || dtype.is_datetime() || dtype.is_nested();
        let kind = column.kind.filter(|_| !(is_open && is_kept));
        if column.origin != Origin::Typed {
            if column.kind != Some(Kind::Text) {
                to_parse.push((column, column.origin));
            }
        } else if let Some(target) = widen::target(dtype, kind) {
            if target != *dtype {
                if let Some(loss) = widen::loss(dtype, &target) {
                    tell(&column.name, loss);
                }
                casts.push(values.strict_cast(target));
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
    let context = format!("cannot read {}", raw.source);
    let mut frame =
        frame.collect().map_err(|e| Error::from(e).context(context))?;
    for (RawColumn { name, kind, .. }, origin) in to_parse {
        let text = frame.column(name)?.str()?;
        let cells =
            Cells { text, origin, options, remarks: Default::default() };
        let values = parse(&cells, *kind, is_open)
            .map_err(|bad| raw.refuse(name, bad))?;
        cells.remarks.take().iter().for_each(|remark| tell(name, remark));
        frame.with_column(values.with_name(name.clone()).into_column())?;
    }
    Ok(frame.lazy())
}

fn parse(
    cells: &Cells,
    kind: Option<Kind>,
    is_open: bool,
) -> Result<Series, BadValue> {
    let unchanged = || cells.text.clone().into_series();
    if cells.origin == Origin::Folders
        && matches!(kind, None | Some(Kind::Key))
        && let Ok(integers) = unchanged().strict_cast(&DataType::Int64)
    {
        return Ok(integers);
    }
    Ok(match kind {
        Some(Kind::Date) if is_open && date::has_times(cells) => {
            date::parse_timestamps(cells, &date::format(cells)?)?
        }
        Some(Kind::Date) => date::parse_as(cells, &date::format(cells)?)?,
        Some(Kind::Text) => unchanged(),
        Some(Kind::Number) => {
            number::parse_as(cells, number::decimal_mark(cells)?)?
        }
        Some(Kind::Key) => key::integers(cells).unwrap_or_else(unchanged),
        None => infer::parse(cells).unwrap_or_else(unchanged),
    })
}

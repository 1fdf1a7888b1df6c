//! CSV output that a spreadsheet does not run and that reads back the same.

use std::borrow::Cow;
use std::io::Write;

use anyhow::Result;
use polars::prelude::*;

use crate::formulas::needs_guard;
use crate::notes::note;
use crate::values::{could_be_thousands, not_thousands};

pub(super) fn write(
    frame: &DataFrame,
    raw: bool,
    with_header: bool,
    out: &mut impl Write,
) -> Result<()> {
    let mut columns = Vec::new();
    for column in frame.columns() {
        let column = match column.dtype() {
            DataType::Duration(_) => {
                column.duration()?.to_string("iso")?.into_column()
            }
            dtype if dtype.is_nested() => {
                super::json::spelled(column)?.into_column()
            }
            _ => column.clone(),
        };
        let guarded = if raw { column } else { guard(column)? };
        let column = settle_decimal_mark(&guarded)?;
        columns.push(column);
    }
    mark_null_rows(frame, &mut columns)?;
    let mut frame = DataFrame::new(frame.height(), columns)?;
    Ok(CsvWriter::new(out).include_header(with_header).finish(&mut frame)?)
}

fn guard(mut column: Column) -> PolarsResult<Column> {
    fn guarded(text: &str) -> Cow<'_, str> {
        if needs_guard(text) {
            format!("'{text}").into()
        } else {
            text.into()
        }
    }
    if column.dtype().is_categorical() || column.dtype().is_enum() {
        column = column.cast(&DataType::String)?;
    }
    if let Ok(text) = column.str()
        && text.iter().flatten().any(needs_guard)
    {
        column = text.apply_values(guarded).into_column();
    }
    let name = guarded(column.name()).as_ref().into();
    Ok(column.with_name(name))
}

/// A column of nothing but the likes of `1.234` is written as `1.2340`.
fn settle_decimal_mark(column: &Column) -> PolarsResult<Column> {
    let Ok(numbers) = column.f64() else { return Ok(column.clone()) };
    let mut spelled = numbers.iter().flatten().map(|n| format!("{n:?}"));
    if !spelled.all(|n| {
        could_be_thousands(&n) || !n.contains('.') || n.contains('e')
    }) {
        return Ok(column.clone());
    }
    let spell = |number: f64| not_thousands(format!("{number:?}"));
    let text: StringChunked = numbers.iter().map(|n| n.map(spell)).collect();
    Ok(text.with_name(column.name().clone()).into_column())
}

/// Commas alone read as a blank row. `""` in a column that cannot hold text
/// makes it a row, and is still null.
fn mark_null_rows(
    frame: &DataFrame,
    columns: &mut [Column],
) -> PolarsResult<()> {
    if frame.width() < 2 || frame.columns().iter().any(|c| !c.has_nulls()) {
        return Ok(());
    }
    let nulls = frame.columns().iter().map(Column::is_null);
    let Some(null_rows) =
        nulls.reduce(|a, b| a & b).filter(|rows| rows.any())
    else {
        return Ok(());
    };
    let is_not_text =
        |c: &Column| c.dtype().is_numeric() || c.dtype().is_date();
    match frame.columns().iter().position(is_not_text) {
        Some(at) => {
            let text = columns[at].cast(&DataType::String)?;
            columns[at] = text
                .str()?
                .set(&null_rows.rechunk(), Some(""))?
                .into_column();
        }
        None => note(
            "some rows hold only nulls, which in CSV read back as blank rows. \
             JSON and Parquet keep them",
        ),
    }
    Ok(())
}

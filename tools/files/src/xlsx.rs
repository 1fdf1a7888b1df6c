//! One sheet of a workbook. It is spelled out as CSV, so that titles, blank
//! rows and typed-in values are handled as they are in any text table. Text
//! cells are quoted, and no others.

use std::io::Cursor;

use anyhow::{Result, anyhow, ensure};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::csv::{self, Producer};
use super::header::Wanted;
use super::raw::Raw;
use super::source::Source;
use super::values::not_thousands;
use crate::notes::note;

pub(super) fn read(wanted: &Wanted, source: &Source) -> Result<Raw> {
    let bytes = source.bytes()?;
    let mut book = Xlsx::new(Cursor::new(&*bytes)).map_err(|error| {
        anyhow!("{source} is a zip archive, but no whole .xlsx workbook ({error}). Unzip it, or save it again as .xlsx or CSV.")
    })?;
    let chosen = wanted.options.sheet.as_deref();
    let sheets: Vec<_> = (book.sheets_metadata().iter())
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .filter(|sheet| match chosen {
            Some(name) => sheet.name.to_lowercase() == name.to_lowercase(),
            None => sheet.visible == SheetVisible::Visible,
        })
        .map(|sheet| sheet.name.clone())
        .collect();
    let all = format!("{:?}", book.sheet_names());
    ensure!(
        !sheets.is_empty(),
        "{source} has no such sheet. Give --sheet one of {all}."
    );

    let (mut tables, mut faults) = (Vec::new(), Vec::new());
    for sheet in sheets {
        let name = format!("{source}, sheet {sheet:?}");
        let read = |text: &str| {
            csv::read(wanted, &name, text, Producer::Sheet, None)
        };
        match as_csv(&mut book, &sheet) {
            Ok(text) if text.is_empty() => {}
            Ok(text) => match read(&text) {
                Ok(table) => tables.push(table),
                Err(fault) => faults.push(fault),
            },
            Err(fault) => faults.push(fault.context(name)),
        }
    }
    // A sheet that has the columns and a broken row is not to be passed over.
    let is_other_data =
        |f: &anyhow::Error| f.to_string().contains("missing column");
    let others = faults.iter().filter(|fault| is_other_data(fault)).count();
    let candidates = tables.len() + faults.len() - others;
    ensure!(
        candidates < 2,
        "{source}: more than one sheet could be the table. Give --sheet one of {all}."
    );
    faults.sort_by_key(is_other_data);
    let Some(table) = tables.pop() else {
        let empty = anyhow!(
            "{source} is empty. Start a sheet with a row of column names."
        );
        return Err(faults.into_iter().next().unwrap_or(empty));
    };
    if !faults.is_empty() {
        note(&format!("reading {}; --sheet picks another", table.source));
    }
    Ok(table)
}

/// One line for each of the sheet's rows, the empty ones too.
fn as_csv(book: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<String> {
    let mut cells = book.worksheet_cells_reader(sheet)?;
    let mut text = String::new();
    let (mut row, mut column, mut count) = (0, 0, 0);
    while let Some(cell) = cells.next_cell_with_formula()? {
        let (at_row, at_column) = cell.pos;
        let Some(value) = spelled(&cell.value) else {
            ensure!(
                cell.formula.is_none() || cell.value != DataRef::Empty,
                "line {}, column {}: a formula has no saved result. Open the \
                 workbook in a spreadsheet and save it.",
                at_row + 1,
                at_column + 1
            );
            continue;
        };
        count += 1;
        ensure!(
            (at_row, at_column) >= (row, column)
                && at_row <= 1 << 20
                && at_column <= 1 << 14
                && text.len() < 100_000_000 + 500 * count,
            "its cells are out of order or far apart. Save it as CSV."
        );
        if at_row > row {
            text += &"\n".repeat((at_row - row) as usize);
            (row, column) = (at_row, 0);
        }
        text += &",".repeat((at_column - column) as usize);
        column = at_column;
        text += &value;
    }
    Ok(text)
}

fn spelled(value: &DataRef) -> Option<String> {
    let quoted = |text: &str| {
        (!text.is_empty())
            .then(|| format!("\"{}\"", text.replace('"', "\"\"")))
    };
    match value {
        DataRef::Empty => None,
        DataRef::DateTimeIso(moment) => Some(moment.clone()),
        DataRef::String(text) | DataRef::DurationIso(text) => quoted(text),
        DataRef::SharedString(text) => quoted(text),
        DataRef::Int(number) => Some(number.to_string()),
        DataRef::Float(number) => Some(not_thousands(number.to_string())),
        DataRef::Bool(flag) => Some(flag.to_string()),
        DataRef::Error(error) => Some(error.to_string()),
        DataRef::DateTime(moment) if moment.is_duration() => {
            note(
                "a workbook's durations, such as 36:00, are read as days, such as 1.5",
            );
            Some(not_thousands(moment.as_f64().to_string()))
        }
        DataRef::DateTime(moment) => {
            let (year, month, day, hour, minute, second, milli) =
                moment.to_ymd_hms_milli();
            let date = format!("{year:04}-{month:02}-{day:02}");
            let time =
                format!("{hour:02}:{minute:02}:{second:02}.{milli:03}");
            match time.trim_end_matches(".000") {
                // A time of day is stored as a fraction of the day before 1900.
                time if (0.0..1.0).contains(&moment.as_f64()) => quoted(time),
                "00:00:00" => Some(date),
                time => Some(format!("{date} {time}")),
            }
        }
    }
}

//! The type of a column that no table declares. In doubt it stays text.

use polars::prelude::*;

use super::cells::{Cells, is_null_marker};
use super::date_parts::{Order, read, without_time};
use super::numeral::{CURRENCIES, Decimal, normalised};
use super::{date, key, number};
use crate::raw::{BadValue, Origin};

/// The column as lists, structs, dates, timestamps, booleans or numbers, or
/// `None` if it is text.
pub(super) fn parse(cells: &Cells) -> Option<Series> {
    let all = |test: &dyn Fn(&str) -> bool| {
        cells.values().all(|(_, cell)| test(cell))
    };
    let unsettled = |BadValue { value, problem, .. }| {
        cells.remark(format!("left as text: {value:?} {problem}"));
    };
    if cells.origin == Origin::Nested {
        return nested(cells);
    } else if cells.origin == Origin::Literals
        && let Some(numbers) = as_programs_write(cells)
    {
        return Some(numbers);
    }
    cells.values().next()?;
    let has_pattern =
        cells.options.date_format.as_ref().is_some_and(|f| f.is_pattern());
    if has_pattern || all(&is_date) {
        let format = date::format(cells).map_err(unsettled).ok()?;
        let parse = match date::has_times(cells) {
            true => date::parse_timestamps,
            false => date::parse_as,
        };
        if let Ok(dates) = parse(cells, &format) {
            return Some(dates);
        }
    }
    if cells.origin == Origin::Strings {
        return None;
    }
    if cells.text.iter().flatten().all(|cell| boolean(cell).is_some()) {
        let flags: BooleanChunked =
            cells.text.iter().map(|cell| boolean(cell?)).collect();
        return Some(flags.into_series());
    }
    let is_amounts =
        !all(&|c| !c.contains(['.', ',']) && !c.contains(CURRENCIES));
    if !all(&is_number) || !is_amounts && !all(&|cell| !may_be_a_code(cell)) {
        return None;
    }
    let mark = number::decimal_mark(cells).map_err(unsettled).ok()?;
    // With points alone, 10.200.100.150 is as likely an address as a number.
    let is_sure = mark == Decimal::Point
        || cells.options.decimal.is_some()
        || number::has_comma(cells);
    is_sure.then(|| number::parse_as(cells, mark).ok())?
}

/// Lists or structs, if Polars finds one type for them all.
fn nested(cells: &Cells) -> Option<Series> {
    let first = cells.values().next()?.1.as_bytes()[0];
    let is_alike =
        cells.values().all(|(_, cell)| cell.as_bytes()[0] == first);
    // Objects that each have keys of their own would become mostly nulls.
    let bytes: usize = cells.values().map(|(_, cell)| cell.len()).sum();
    let room = 10_000_000 + 100 * bytes;
    let dtype = cells.text.json_infer(None).ok().filter(|dtype| {
        is_alike
            && fields(dtype).is_some_and(|n| n * cells.text.len() <= room)
    });
    let values =
        dtype.and_then(|t| cells.text.json_decode(Some(t), None).ok());
    if values.is_none() {
        cells.remark(
            "left as JSON text, because its values are of no one shape"
                .into(),
        );
    }
    values
}

/// How many plain fields a type has, unless it has a struct of none.
fn fields(dtype: &DataType) -> Option<usize> {
    match dtype {
        DataType::List(item) => fields(item),
        DataType::Struct(parts) if parts.is_empty() => None,
        DataType::Struct(parts) => {
            parts.iter().map(|p| fields(&p.dtype)).sum()
        }
        _ => Some(1),
    }
}

/// The numbers that Spark would infer, where `NaN` is one, and an integer past
/// 64 bits is a decimal.
fn as_programs_write(cells: &Cells) -> Option<Series> {
    let mut values = cells.text.iter().flatten().peekable();
    values.peek()?;
    let is_number = |cell: &str| {
        key::starts_plainly(cell) && !may_be_a_code(cell)
            || ["NaN", "Infinity", "-Infinity"].contains(&cell)
    };
    values.all(is_number).then_some(())?;
    let is_whole =
        cells.text.iter().flatten().all(|cell| cell.parse::<i128>().is_ok());
    let types = match is_whole {
        true => vec![DataType::Int64, DataType::Decimal(38, 0)],
        false => vec![DataType::Float64],
    };
    let text = cells.text.clone().into_series();
    types.iter().find_map(|dtype| text.strict_cast(dtype).ok())
}

/// `(212)`, `12-` and `12e3` are numbers only among amounts.
fn may_be_a_code(cell: &str) -> bool {
    cell.ends_with([')', '-'])
        || cell.contains(['e', 'E'])
            && cell.bytes().all(|b| b.is_ascii_alphanumeric())
}

/// Whether this one cell makes its column text.
pub fn is_only_text(cell: &str) -> bool {
    let cell = cell.trim();
    !(cell.is_empty()
        || is_null_marker(cell)
        || is_date(cell)
        || is_number(cell)
        || boolean(cell).is_some())
}

/// Digits alone are a number, and `1.2.10` is a version.
fn is_date(cell: &str) -> bool {
    let date = without_time(cell).0;
    let has_full_year =
        date.split(|c: char| !c.is_ascii_digit()).any(|n| n.len() == 4);
    (has_full_year || date.contains(|c: char| c == '/' || c.is_alphabetic()))
        && [Order::DayMonthYear, Order::MonthDayYear]
            .iter()
            .any(|o| read(date, *o).is_some())
}

/// Not `007`, `+34` or `600 123 456`, which are codes.
fn is_number(cell: &str) -> bool {
    let digits =
        cell.trim_start_matches(|c: char| !c.is_ascii_digit() && c != '+');
    let has_decimals = cell.contains(['.', ',']);
    let is_spaced =
        digits.trim_end_matches(|c: char| !c.is_ascii_digit()).contains(' ');
    (digits.is_empty() || key::starts_plainly(digits))
        && (has_decimals || !is_spaced)
        && [Decimal::Point, Decimal::Comma]
            .iter()
            .any(|m| normalised(cell, *m).is_some())
}

fn boolean(cell: &str) -> Option<bool> {
    let is = |word: &str| cell.eq_ignore_ascii_case(word);
    (is("true") || is("false")).then(|| is("true"))
}

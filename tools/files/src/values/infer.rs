//! The type of a column that no table declares. In doubt it stays text.

use polars::prelude::*;

use super::cells::{Cells, is_null_marker};
use super::date_parts::{Order, read, without_time};
use super::numeral::{Decimal, normalised};
use super::{date, key, number};
use crate::raw::{BadValue, Origin};

/// The column as dates, booleans or numbers, or `None` if it is text.
pub(super) fn parse(cells: &Cells) -> Option<Series> {
    let all = |test: &dyn Fn(&str) -> bool| {
        cells.values().all(|(_, cell)| test(cell))
    };
    let unsettled = |BadValue { value, problem, .. }| {
        cells.remark(format!("left as text: {value:?} {problem}"));
    };
    cells.values().next()?;
    let has_pattern =
        cells.options.date_format.as_ref().is_some_and(|f| f.is_pattern());
    // A date would lose the time of day.
    if all(&|cell| without_time(cell).1 != Some(true))
        && (has_pattern || all(&is_date))
    {
        let format = date::format(cells).map_err(unsettled).ok()?;
        if let Ok(dates) = date::parse_as(cells, &format) {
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
    if !all(&is_number) {
        return None;
    }
    let mark = number::decimal_mark(cells).map_err(unsettled).ok()?;
    // With points alone, 10.200.100.150 is as likely an address as a number.
    let is_sure = mark == Decimal::Point
        || cells.options.decimal.is_some()
        || number::has_comma(cells);
    is_sure.then(|| number::parse_as(cells, mark).ok())?
}

/// Whether this one cell makes its column text.
pub(super) fn is_only_text(cell: &str) -> bool {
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

/// Not `007`, `+34`, `600 123 456` or `12E3`, which are codes.
fn is_number(cell: &str) -> bool {
    let digits =
        cell.trim_start_matches(|c: char| !c.is_ascii_digit() && c != '+');
    let has_decimals = cell.contains(['.', ',']);
    let is_spaced =
        digits.trim_end_matches(|c: char| !c.is_ascii_digit()).contains(' ');
    (digits.is_empty() || key::starts_plainly(digits))
        && (has_decimals || !is_spaced && !cell.contains('E'))
        && [Decimal::Point, Decimal::Comma]
            .iter()
            .any(|m| normalised(cell, *m).is_some())
}

fn boolean(cell: &str) -> Option<bool> {
    let is = |word: &str| cell.eq_ignore_ascii_case(word);
    (is("true") || is("false")).then(|| is("true"))
}

//! The type of a column that no table declares. In doubt it stays text.

use polars::prelude::*;
use serde_json::Value;

use super::cells::{Cells, is_null_marker};
use super::date_parts::{iso, read, without_time};
use super::numeral::{CURRENCIES, fits_either_mark};
use super::{date, key, number};
use crate::date_format::ORDERS;
use crate::options::Decimal;
use crate::raw::{BadValue, Origin, shortened};

/// The column as lists, structs, dates, timestamps, booleans or numbers, or
/// `None` if it is text. A remark tells of any guess or doubt.
pub(super) fn parse(cells: &Cells) -> Option<Series> {
    let text = || cells.values().map(|(_, cell)| cell);
    let remark = match guess(cells) {
        Ok(Some(values)) => {
            tell_reading(cells, &values);
            return Some(values);
        }
        Ok(None) if cells.origin == Origin::Nested => return None,
        Ok(None) if text().map(leaning).sum::<i64>() <= 0 => return None,
        Ok(None) => {
            let odd = text().min_by_key(|c| (leaning(c), is_number(c)))?;
            format!(
                "with values such as {:?}, it sorts alphabetically. \
                Use CAST for numbers or dates.",
                shortened(odd)
            )
        }
        Err(bad) => bad.fault,
    };
    cells.remark(format!("left as text: {remark}"));
    None
}

/// Shows how a value such as `10,11` or `25/03/24` was read, unless a flag said.
fn tell_reading(cells: &Cells, values: &Series) -> Option<()> {
    let options = cells.options;
    let flag = match values.dtype() {
        t if t.is_temporal() && options.date_format.is_none() => {
            "--date-format"
        }
        t if t.is_numeric() && options.decimal.is_none() => "--decimal",
        _ => return None,
    };
    let is_usual = |c: &str| c.parse::<f64>().is_ok() || starts_with_iso(c);
    let (row, cell) = cells.values().find(|(_, cell)| !is_usual(cell))?;
    let value = values.str_value(row).ok()?;
    cells.remark(format!("{cell:?} is read as {value}; {flag} changes that"));
    Some(())
}

/// An error is a value that keeps a column of numbers or dates as text.
fn guess(cells: &Cells) -> Result<Option<Series>, BadValue> {
    let all = |test: &dyn Fn(&str) -> bool| {
        cells.values().all(|(_, cell)| test(cell))
    };
    if cells.origin == Origin::Nested {
        return Ok(nested(cells));
    } else if cells.origin == Origin::Literals
        && let Some(numbers) = as_programs_write(cells)
    {
        return Ok(Some(numbers));
    } else if cells.values().next().is_none() {
        return Ok(None);
    }
    if cells.options.has_date_pattern() || all(&is_date) {
        let parse = match date::has_times(cells) {
            true => date::parse_timestamps,
            false => date::parse_as,
        };
        if let Ok(dates) = parse(cells, &date::format(cells)?) {
            return Ok(Some(dates));
        }
    }
    if cells.origin == Origin::Strings {
        return Ok(None);
    }
    // Spark leaves `true` in a folder's name as text.
    if cells.origin != Origin::Folders
        && cells.text.iter().flatten().all(|cell| boolean(cell).is_some())
    {
        let flags: BooleanChunked =
            cells.text.iter().map(|cell| boolean(cell?)).collect();
        return Ok(Some(flags.into_series()));
    }
    let is_amounts =
        !all(&|c| !c.contains(['.', ',']) && !c.contains(CURRENCIES));
    if !all(&is_number) || !is_amounts && !all(&|cell| !may_be_a_code(cell)) {
        return Ok(None);
    }
    let mark = number::decimal_mark(cells)?;
    // With points alone, 10.200.100.150 is as likely an address as a number.
    let is_sure = mark == Decimal::Point
        || cells.options.decimal.is_some()
        || number::has_comma(cells);
    is_sure.then(|| number::parse_as(cells, mark)).transpose()
}

/// The sum over a column is above 0 if more than a quarter of its values
/// resemble numbers or dates, as `08` and `12%` do.
pub(super) fn leaning(cell: &str) -> i64 {
    let is_wordy =
        |c: char| c.is_alphabetic() && !"eE".contains(c) || c == ':';
    let is_near_number = !cell.contains(is_wordy)
        && cell.contains(|c: char| c.is_ascii_digit())
        && cell.matches('-').count() < 2;
    match is_near_number || starts_with_iso(cell) {
        true => 3,
        // Excel's errors, such as #DIV/0!, stand where a number would.
        false => -i64::from(!cell.starts_with('#') && !is_null_marker(cell)),
    }
}

fn starts_with_iso(cell: &str) -> bool {
    cell.get(..10).and_then(iso).is_some()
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
            && !cells.values().any(|(_, cell)| {
                (cell.contains("true") || cell.contains("false"))
                    && serde_json::from_str(cell)
                        .is_ok_and(|json| has_flag_for_number(&json, dtype))
            })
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

/// Polars would read a `true` among numbers as 1.
fn has_flag_for_number(json: &Value, dtype: &DataType) -> bool {
    match (json, dtype) {
        (Value::Array(items), DataType::List(item)) => {
            items.iter().any(|each| has_flag_for_number(each, item))
        }
        (_, DataType::Struct(parts)) => parts.iter().any(|part| {
            has_flag_for_number(&json[part.name.as_str()], &part.dtype)
        }),
        _ => json.is_boolean() && dtype.is_primitive_numeric(),
    }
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
        key::starts_plainly(cell)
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

/// `+34`, `(212)`, `12-` and `12e3` are numbers only among amounts.
fn may_be_a_code(cell: &str) -> bool {
    cell.starts_with('+')
        || cell.ends_with([')', '-'])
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
        && ORDERS[..2].iter().any(|order| read(date, *order).is_some())
}

/// Not `007` or `600 123 456`, which are codes.
fn is_number(cell: &str) -> bool {
    let digits = cell.trim_start_matches(|c: char| !c.is_ascii_digit());
    let has_decimals = cell.contains(['.', ',']);
    let is_spaced =
        digits.trim_end_matches(|c: char| !c.is_ascii_digit()).contains(' ');
    (digits.is_empty() || key::starts_plainly(digits))
        && (has_decimals || !is_spaced)
        && fits_either_mark(cell)
}

fn boolean(cell: &str) -> Option<bool> {
    let is = |word: &str| cell.eq_ignore_ascii_case(word);
    (is("true") || is("false")).then(|| is("true"))
}

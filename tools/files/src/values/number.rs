//! Amounts: `Int64` when every value is an integer, otherwise `Float64`.

use std::borrow::Cow;

use polars::prelude::*;

use super::cells::Cells;
use super::numeral::{
    CURRENCIES, MARKS, fits_either_mark, is_same_under_both_marks, normalised,
};
use crate::options::Decimal;
use crate::raw::{BadValue, Origin};

const NOT_A_NUMBER: &str = "is not a number. Write it like 1234.5, or leave \
                            it empty (null in JSON).";
const OTHER_MARK: &str = "has another decimal mark than the column is read \
                          with. Write them all alike, and check --decimal.";
const TOO_BIG: &str = "does not fit in 64 bits. Use a larger unit.";
const ROUNDED: &str = "would be rounded, because other values in the column \
                       have decimals. Make them all integers, or add .0 to \
                       accept the rounding.";
const TWO_CURRENCIES: &str = "is in another currency than an earlier value. \
                              Convert the column to one.";

pub(super) fn decimal_mark(cells: &Cells) -> Result<Decimal, BadValue> {
    let is_programs =
        matches!(cells.origin, Origin::Literals | Origin::Folders);
    if is_programs && !has_comma(cells) {
        return Ok(Decimal::Point);
    } else if let Some(mark) = cells.options.decimal {
        return Ok(mark);
    }
    let read = |cell: &str, mark| Some(normalised(cell, mark)?.into_owned());
    cells.format(&MARKS, is_same_under_both_marks, read, |_, point, comma| {
        format!(
            "could be {point} or {comma}, and no other value in the column \
             settles it. Add --decimal point for the first, or --decimal \
             comma for the second."
        )
    })
}

pub(super) fn has_comma(cells: &Cells) -> bool {
    cells.values().any(|(_, cell)| cell.contains(','))
}

pub(super) fn parse_as(
    cells: &Cells,
    mark: Decimal,
) -> Result<Series, BadValue> {
    let mut currency = None;
    let integers = cells.parse::<Int64Type>(|cell| {
        numeral(cell, mark, &mut currency)?.parse().map_err(|_| TOO_BIG)
    });
    if let Ok(integers) = integers {
        return Ok(integers.into_series());
    }
    let floats = cells.parse::<Float64Type>(|cell| {
        float(&numeral(cell, mark, &mut currency)?)
    })?;
    Ok(floats.into_series())
}

/// `cell` as a program would write it. `currency` is the column's so far.
fn numeral<'a>(
    cell: &'a str,
    mark: Decimal,
    currency: &mut Option<char>,
) -> Result<Cow<'a, str>, &'static str> {
    let Some(number) = normalised(cell, mark) else {
        return Err(if fits_either_mark(cell) {
            OTHER_MARK
        } else {
            NOT_A_NUMBER
        });
    };
    if number != cell
        && let Some(symbol) = cell.chars().find(|c| CURRENCIES.contains(c))
        && *currency.get_or_insert(symbol) != symbol
    {
        return Err(TWO_CURRENCIES);
    }
    Ok(number)
}

fn float(number: &str) -> Result<f64, &'static str> {
    let value: f64 = number.parse().map_err(|_| NOT_A_NUMBER)?;
    let unsigned = number.trim_start_matches('-');
    if unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
        let exact: i64 = number.parse().map_err(|_| TOO_BIG)?;
        if i128::from(exact) != value as i128 {
            return Err(ROUNDED);
        }
    } else if !value.is_finite() && !unsigned.starts_with(['i', 'I']) {
        return Err(TOO_BIG);
    }
    Ok(value)
}

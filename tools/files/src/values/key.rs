//! Keys: integers when that loses nothing, otherwise text.

use polars::prelude::*;

use super::cells::Cells;
use super::numeral::could_be_thousands;
use crate::raw::Origin;

/// Up to here, a float holds every integer exactly.
const EXACT_FLOATS: f64 = (1u64 << 53) as f64;

/// The column as `Int64`, or `None` if it has to stay text.
pub(super) fn integers(cells: &Cells) -> Option<Series> {
    let has_values = cells.values().next().is_some();
    let is_blank = |cell: Option<&str>| cell.is_none_or(str::is_empty);
    // Text is not a null marker unless it stands among integers.
    let is_text = match cells.origin {
        Origin::Strings | Origin::Nested => {
            cells.text.null_count() < cells.text.len()
        }
        _ => !has_values && !cells.text.iter().all(is_blank),
    };
    if is_text {
        return None;
    }
    let keys =
        cells.parse::<Int64Type>(|c| integer(c, cells.origin).ok_or(""));
    keys.ok().map(IntoSeries::into_series)
}

/// Whether a number starts as a program would write it: not `007` or `+34`.
pub(super) fn starts_plainly(cell: &str) -> bool {
    match cell.strip_prefix('-').unwrap_or(cell).as_bytes() {
        [b'0', b'0'..=b'9', ..] => false,
        [first, ..] => first.is_ascii_digit(),
        [] => false,
    }
}

fn integer(cell: &str, origin: Origin) -> Option<i64> {
    if !starts_plainly(cell) {
        return None;
    }
    // In CSV, `1e3` is more likely a code than a thousand.
    if origin == Origin::Literals && cell.contains(['e', 'E']) {
        let value: f64 = cell.parse().ok()?;
        let exact = value.fract() == 0.0 && value.abs() < EXACT_FLOATS;
        return exact.then_some(value as i64);
    }
    if origin == Origin::Untyped && could_be_thousands(cell) {
        return None;
    }
    let (whole, fraction) = cell.split_once('.').unwrap_or((cell, "0"));
    let is_whole =
        !fraction.is_empty() && fraction.bytes().all(|b| b == b'0');
    whole.parse().ok().filter(|_| is_whole)
}

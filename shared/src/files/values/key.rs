//! Keys: integers when that loses nothing, otherwise text.

use polars::prelude::*;

use crate::files::raw::Origin;

/// Up to here, a float holds every integer exactly.
const EXACT_FLOATS: f64 = (1u64 << 53) as f64;

/// The column as `Int64`, or `None` if it has to stay text.
pub(super) fn integers(
    text: &StringChunked,
    origin: Origin,
) -> Option<Series> {
    let keys: Option<Int64Chunked> = text
        .iter()
        .map(|cell| cell.map_or(Some(None), |c| integer(c, origin).map(Some)))
        .collect();
    keys.map(IntoSeries::into_series)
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
    if origin == Origin::Strings || !starts_plainly(cell) {
        return None;
    }
    // In CSV, `1e3` is more likely a code than a thousand.
    if origin == Origin::Literals && cell.contains(['e', 'E']) {
        let value: f64 = cell.parse().ok()?;
        let exact = value.fract() == 0.0 && value.abs() < EXACT_FLOATS;
        return exact.then_some(value as i64);
    }
    let (whole, fraction) = cell.split_once('.').unwrap_or((cell, "0"));
    let is_whole =
        !fraction.is_empty() && fraction.bytes().all(|b| b == b'0');
    whole.parse().ok().filter(|_| is_whole)
}

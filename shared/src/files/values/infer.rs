//! The type of a column that no table declares.

use polars::prelude::*;

use super::{date, key, number};
use crate::files::raw::Origin;

/// The column as dates, booleans or numbers, or `None` if it is text.
pub(super) fn parse(text: &StringChunked, origin: Origin) -> Option<Series> {
    let cells = || text.iter().flatten();
    if cells().next().is_none() || cells().any(|c| c.trim().is_empty()) {
        return None;
    }
    if let Ok(dates) = date::parse(text) {
        return Some(dates);
    }
    if origin == Origin::Strings {
        return None;
    }
    let is_true = |cell: &str| cell.eq_ignore_ascii_case("true");
    if cells().all(|c| is_true(c) || c.eq_ignore_ascii_case("false")) {
        let flags: BooleanChunked =
            text.iter().map(|cell| cell.map(is_true)).collect();
        return Some(flags.into_series());
    }
    let numeric = cells().any(key::starts_plainly)
        && cells()
            .all(|c| key::starts_plainly(c) || number::is_non_finite(c));
    if numeric { number::parse(text).ok() } else { None }
}

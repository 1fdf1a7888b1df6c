//! Dates, written the ISO way.

use chrono::NaiveDate;
use polars::prelude::*;

use super::parse_cells;
use crate::files::raw::BadValue;

const NOT_A_DATE: &str = "is not a date. Write it like 2023-01-05 (year, \
                          month, day), or leave it empty (null in JSON).";

pub(super) fn parse(text: &StringChunked) -> Result<Series, BadValue> {
    let days = parse_cells::<Int32Type>(text, |cell| {
        iso(cell).map(|date| date.to_epoch_days()).ok_or(NOT_A_DATE)
    })?;
    Ok(days.into_date().into_series())
}

fn iso(cell: &str) -> Option<NaiveDate> {
    // chrono alone would read `05-01-23` as a day in the year 5.
    let year = cell.get(..4)?;
    let has_full_year = year.bytes().all(|byte| byte.is_ascii_digit());
    cell.parse().ok().filter(|_| has_full_year)
}

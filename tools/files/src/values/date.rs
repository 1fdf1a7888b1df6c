//! A column of dates, all read in one order.

use chrono::{Datelike, NaiveDate, NaiveTime};
use polars::prelude::*;

use super::cells::Cells;
use super::date_parts::{self, Clock, shows_its_order, without_time};
use crate::date_format::{DateFormat, ORDERS, Order};
use crate::raw::BadValue;

const NOT_A_DATE: &str = "is not a date. Write it like 2023-01-05, leave it \
                          empty (null in JSON), or give its pattern with \
                          --date-format.";
const OTHER_ORDER: &str = "has its day and month in another order than the \
                           column is read in. Write them all alike, and \
                           check --date-format.";

impl DateFormat {
    fn read(&self, cell: &str) -> Option<NaiveDate> {
        let date = without_time(cell).0;
        let pattern = match self {
            Self::Order(order) => return date_parts::read(date, *order),
            Self::Pattern(pattern) => pattern,
        };
        let parse = |text| NaiveDate::parse_from_str(text, pattern).ok();
        // `%Y` alone would read `24` as the year 24.
        let parsed =
            parse(cell).or_else(|| parse(date)).filter(|d| d.year() >= 1000);
        // The flag is for every input, and another may be ISO.
        parsed.or_else(|| date_parts::iso(date))
    }
}

pub(super) fn format(cells: &Cells) -> Result<DateFormat, BadValue> {
    if let Some(format) = &cells.options.date_format {
        return Ok(format.clone());
    }
    let doubt = |cell: &str, first, second| {
        let [one, other] = [first, second].map(|date| {
            match ORDERS.iter().position(|o| guess(cell, *o) == Some(date)) {
                Some(0) => "day-first",
                Some(1) => "month-first",
                _ => "year-first",
            }
        });
        format!(
            "could be {first} ({one}) or {second} ({other}), and no other date \
             in the column settles it. Add --date-format {one} or \
             --date-format {other}."
        )
    };
    let order = cells.format(&ORDERS, shows_its_order, guess, doubt);
    order.map(DateFormat::Order)
}

/// A two-digit year comes first only in the style of ISO: `24-03-04`.
fn guess(cell: &str, order: Order) -> Option<NaiveDate> {
    let is_likely =
        order != Order::YearMonthDay || cell.get(2..3) == Some("-");
    date_parts::read(without_time(cell).0, order).filter(|_| is_likely)
}

/// Whether the column is of timestamps. A spreadsheet writes a date with
/// `0:00`, but not in ISO's form.
pub(super) fn has_times(cells: &Cells) -> bool {
    cells.values().any(|(_, cell)| match without_time(cell) {
        (date, Some(clock)) => {
            clock.time != NaiveTime::MIN || date_parts::iso(date).is_some()
        }
        _ => false,
    })
}

pub(super) fn parse_as(
    cells: &Cells,
    format: &DateFormat,
) -> Result<Series, BadValue> {
    let mut loss = None;
    let days = cells.parse::<Int32Type>(|cell| {
        match without_time(cell).1 {
            Some(Clock { offset: Some(_), .. }) => {
                loss = Some("each timestamp is cut to its day in the time zone that it names");
            }
            Some(Clock { time, .. }) if time != NaiveTime::MIN => {
                loss.get_or_insert("the time of day is left out, so rows of one day tie");
            }
            _ => {}
        }
        Ok(day(cell, format)?.to_epoch_days())
    })?;
    loss.into_iter().for_each(|loss| cells.remark(loss.to_owned()));
    Ok(days.into_date().into_series())
}

/// One with a zone is put on the clock of UTC, as in a Spark session there.
pub(super) fn parse_timestamps(
    cells: &Cells,
    format: &DateFormat,
) -> Result<Series, BadValue> {
    let mut is_moved = false;
    let moments = cells.parse::<Int64Type>(|cell| {
        let Clock { time, offset } = without_time(cell).1.unwrap_or_default();
        let offset = offset.unwrap_or_default();
        is_moved |= !offset.is_zero();
        let moment =
            day(cell, format)?.and_time(time).checked_sub_signed(offset);
        Ok(moment.ok_or(NOT_A_DATE)?.and_utc().timestamp_micros())
    })?;
    if is_moved {
        cells.remark(
            "timestamps with a time zone are converted to UTC".into(),
        );
    }
    Ok(moments.into_datetime(TimeUnit::Microseconds, None).into_series())
}

fn day(cell: &str, format: &DateFormat) -> Result<NaiveDate, &'static str> {
    format.read(cell).ok_or_else(|| {
        let fits_other = ORDERS.iter().any(|o| guess(cell, *o).is_some());
        if fits_other && !format.is_pattern() {
            OTHER_ORDER
        } else {
            NOT_A_DATE
        }
    })
}

//! A column of dates, all read in one order.

use std::str::FromStr;

use chrono::format::{Item, StrftimeItems};
use chrono::{Datelike, NaiveDate, NaiveTime};
use polars::prelude::*;

use super::cells::{Ambiguity, Cells};
use super::date_parts::{self, Clock, Order, shows_its_order, without_time};
use crate::raw::BadValue;

const NOT_A_DATE: &str = "is not a date. Write it like 2023-01-05, leave it \
                          empty (null in JSON), or give its pattern with \
                          --date-format.";
const OTHER_ORDER: &str = "has its day and month in another order than the \
                           column is read in. Write them all alike, and \
                           check --date-format.";
const ORDERS: [Order; 3] =
    [Order::DayMonthYear, Order::MonthDayYear, Order::YearMonthDay];

#[derive(Clone, Debug)]
pub enum DateFormat {
    Order(Order),
    /// In chrono's `strftime` notation.
    Pattern(String),
}

impl DateFormat {
    pub fn is_pattern(&self) -> bool {
        matches!(self, Self::Pattern(_))
    }

    fn read(&self, cell: &str) -> Option<NaiveDate> {
        let date = without_time(cell).0;
        match self {
            Self::Order(order) => date_parts::read(date, *order),
            Self::Pattern(pattern) => [cell, date]
                .iter()
                .find_map(|text| {
                    NaiveDate::parse_from_str(text, pattern).ok()
                })
                // `%Y` alone would read `24` as the year 24.
                .filter(|date| date.year() >= 1000)
                // The flag is for every input, and another may be ISO.
                .or_else(|| date_parts::iso(date)),
        }
    }
}

impl FromStr for DateFormat {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let pattern = match text.to_lowercase().replace('-', "").as_str() {
            "dayfirst" | "dmy" => return Ok(Self::Order(ORDERS[0])),
            "monthfirst" | "mdy" => return Ok(Self::Order(ORDERS[1])),
            "yearfirst" | "ymd" => return Ok(Self::Order(ORDERS[2])),
            _ if text.contains('%') => text.to_owned(),
            _ => from_spark_pattern(text),
        };
        let sample = NaiveDate::from_ymd_opt(2024, 3, 25).unwrap_or_default();
        let is_valid =
            StrftimeItems::new(&pattern).all(|item| item != Item::Error);
        let mut written = String::new();
        let moment = sample.and_time(Default::default()).and_utc();
        let reads_back = is_valid
            && moment.format(&pattern).write_to(&mut written).is_ok()
            && NaiveDate::parse_from_str(&written, &pattern) == Ok(sample);
        reads_back.then_some(Self::Pattern(pattern)).ok_or(
            "use day-first, month-first, or a pattern with a day, a month \
             and a year, such as %d/%m/%Y or dd/MM/yyyy",
        )
    }
}

/// `dd/MM/yyyy` as `%d/%m/%Y`. Without an hour, `mm` is taken as the month.
fn from_spark_pattern(pattern: &str) -> String {
    let has_time = pattern.contains('H');
    let characters: Vec<_> = pattern.chars().filter(|c| *c != '\'').collect();
    let translate = |run: &[char]| match (run[0], run.len()) {
        ('d' | 'D', _) => "%d".to_owned(),
        ('m', _) if has_time => "%M".to_owned(),
        ('M' | 'm', ..3) => "%m".to_owned(),
        ('M' | 'm', _) => "%B".to_owned(),
        ('y' | 'Y', 2) => "%y".to_owned(),
        ('y' | 'Y', _) => "%Y".to_owned(),
        ('H', _) => "%H".to_owned(),
        ('s', _) => "%S".to_owned(),
        _ => run.iter().collect(),
    };
    characters.chunk_by(|a, b| a == b).map(translate).collect()
}

pub(super) fn parse(cells: &Cells) -> Result<Series, BadValue> {
    parse_as(cells, &format(cells)?)
}

pub(super) fn format(cells: &Cells) -> Result<DateFormat, BadValue> {
    if let Some(format) = &cells.options.date_format {
        return Ok(format.clone());
    }
    cells.format(&ORDERS, shows_its_order, guess).map(DateFormat::Order).map_err(|ambiguity| {
        let Ambiguity { row, cell, readings: [first, second] } = ambiguity;
        let name = |date| match ORDERS.iter().position(|o| guess(cell, *o) == Some(date)) {
            Some(0) => "day-first",
            Some(1) => "month-first",
            _ => "year-first",
        };
        let (first_name, second_name) = (name(first), name(second));
        let problem = format!(
            "could be {first} ({first_name}) or {second} ({second_name}), and \
             no other date in the column settles it. Add --date-format \
             {first_name} or --date-format {second_name}."
        );
        BadValue::new(row, cell, &problem)
    })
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
        let midnight = Clock { time: NaiveTime::MIN, offset: None };
        let Clock { time, offset } = without_time(cell).1.unwrap_or(midnight);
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
    let fits_other = || {
        !format.is_pattern()
            && ORDERS.iter().any(|o| guess(cell, *o).is_some())
    };
    format
        .read(cell)
        .ok_or_else(|| if fits_other() { OTHER_ORDER } else { NOT_A_DATE })
}

//! One date, as people write it: `4/3/24`, `4 de marzo de 2024 18:30`.

use chrono::{NaiveDate, NaiveTime, TimeDelta, Timelike};

use crate::date_format::Order;

const MONTHS: [&str; 12] = [
    "january enero",
    "february febrero",
    "march marzo",
    "april abril",
    "may mayo",
    "june junio",
    "july julio",
    "august agosto",
    "september septiembre setiembre",
    "october octubre",
    "november noviembre",
    "december diciembre",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday \
                        sunday lunes martes miércoles jueves viernes sábado \
                        domingo";
const FILLERS: [&str; 7] = ["de", "del", "of", "st", "nd", "rd", "th"];

/// Exactly `2024-03-04`.
pub(super) fn iso(cell: &str) -> Option<NaiveDate> {
    let [y @ .., b'-', m1, m2, b'-', d1, d2] = cell.as_bytes() else {
        return None;
    };
    let number = |digits: &[u8]| {
        let digit =
            |sum, byte: &u8| Some(sum * 10 + char::from(*byte).to_digit(10)?);
        digits.iter().try_fold(0, digit)
    };
    let year = number(Some(y).filter(|y| y.len() == 4)?)? as i32;
    NaiveDate::from_ymd_opt(year, number(&[*m1, *m2])?, number(&[*d1, *d2])?)
}

/// A time of day, and how far its zone is ahead of UTC, if it names one.
#[derive(Clone, Copy, Default)]
pub(super) struct Clock {
    pub time: NaiveTime,
    pub offset: Option<TimeDelta>,
}

/// Splits off a valid time of day.
pub(super) fn without_time(cell: &str) -> (&str, Option<Clock>) {
    let split = || {
        let colon = cell.find(':')?;
        let date =
            cell[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
        let parse =
            |f| NaiveTime::parse_and_remainder(&cell[date.len()..], f);
        let (mut time, rest) =
            parse("%H:%M:%S%.f").or_else(|_| parse("%H:%M")).ok()?;
        let rest =
            rest.to_lowercase().replace(['.', ' ', '\u{a0}', '\u{202f}'], "");
        let zone = rest.trim_start_matches("am").trim_start_matches("pm");
        if zone.len() < rest.len() && time.hour() <= 12 {
            let noon = if rest.starts_with("pm") { 12 } else { 0 };
            time = time.with_hour(time.hour() % 12 + noon)?;
        }
        let offset =
            match zone.trim_start_matches("utc").trim_start_matches("gmt") {
                "" | "z" => (!zone.is_empty()).then_some(TimeDelta::zero()),
                offset => Some(ahead_of_utc(offset)?),
            };
        let date =
            date.strip_suffix([' ', 'T'])?.trim_end_matches([',', ' ']);
        Some((date, Some(Clock { time, offset })))
    };
    split().unwrap_or((cell, None))
}

/// `+1`, `+01`, `+0100` or `-03:30`.
fn ahead_of_utc(offset: &str) -> Option<TimeDelta> {
    let digits = offset.strip_prefix(['+', '-'])?.replace(':', "");
    let number = i64::from(digits.parse::<u16>().ok()?);
    let hhmm = if digits.len() > 2 { number } else { number * 100 };
    let size = TimeDelta::minutes(hhmm / 100 * 60 + hhmm % 100);
    Some(if offset.starts_with('-') { -size } else { size })
}

/// Whether `order` has no bearing on a date, as on one that starts `2024-`.
pub(super) fn shows_its_order(cell: &str) -> bool {
    cell.bytes().take_while(u8::is_ascii_digit).count() >= 4
}

pub(super) fn read(date: &str, order: Order) -> Option<NaiveDate> {
    if let Some(date) = iso(date) {
        return Some(date);
    }
    if date.contains(|c: char| !c.is_alphanumeric() && !" /-.,".contains(c)) {
        return None;
    }
    let numbers = date.split(|c: char| !c.is_ascii_digit());
    let numbers: Vec<_> = numbers.filter(|n| !n.is_empty()).collect();
    let (year, month, day) = match (named_month(date)?, numbers.as_slice()) {
        (Some(month), [year, day]) if year.len() == 4 => (*year, month, *day),
        (Some(month), [day, year]) => (*year, month, *day),
        (None, [all]) if all.len() == 8 => {
            (&all[..4], all[4..6].parse().ok()?, &all[6..])
        }
        (None, [a, b, c]) => {
            let (year, month, day) = match order {
                _ if a.len() == 4 => (a, b, c),
                Order::DayMonthYear => (c, b, a),
                Order::MonthDayYear => (c, a, b),
                Order::YearMonthDay => (a, b, c),
            };
            (*year, month.parse().ok()?, *day)
        }
        _ => return None,
    };
    let year = match (year.len(), year.parse::<i32>().ok()?) {
        (4, year) => year,
        // 1950 to 2049.
        (2, year @ ..50) => 2000 + year,
        (2, year) => 1900 + year,
        _ => return None,
    };
    let day = Some(day).filter(|day| day.len() < 3)?.parse().ok()?;
    NaiveDate::from_ymd_opt(year, month, day)
}

/// The month that the words name, if any. `None` if a word makes no sense.
fn named_month(date: &str) -> Option<Option<u32>> {
    let mut month = None;
    let words = date.split(|c: char| !c.is_alphabetic());
    for word in words.filter(|w| !w.is_empty()).map(str::to_lowercase) {
        let is_among = |names: &str| {
            word.chars().count() >= 3
                && names.split(' ').any(|name| name.starts_with(&word))
        };
        if let Some(index) = MONTHS.iter().position(|names| is_among(names)) {
            // The later wins: in "mar, 5 nov 2024" the first is a Tuesday.
            month = Some(index as u32 + 1);
        } else if !is_among(WEEKDAYS) && !FILLERS.contains(&word.as_str()) {
            return None;
        }
    }
    Some(month)
}

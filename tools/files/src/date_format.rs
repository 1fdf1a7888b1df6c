//! The value of `--date-format`.

use std::str::FromStr;

use chrono::NaiveDate;
use chrono::format::{Item, StrftimeItems};

/// The order of a date's three numbers, where the date does not show it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

pub(crate) const ORDERS: [Order; 3] =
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

//! From text to dates and back, and arithmetic on the calendar.

use polars::prelude::*;

/// `to_date` reads one format, in which `%d`, `%m` and `%Y` stand for Spark's
/// `dd`, `MM` and `yyyy`. `coalesce` keeps the first result that is not null.
/// But `yyyy` needs four digits and `dd` needs two, while `%Y` and `%d`
/// accept fewer. So Polars reads 04/03/24 as a day in the year 24.
pub fn parse_loosely(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let day = coalesce(&[
        col("booked").str().to_date(or_null("%d/%m/%Y")),
        col("booked").str().to_date(or_null("%Y-%m-%d")),
    ]);
    Ok(parcels.with_column(day.alias("day")))
}

/// With `strict: false`, text that does not fit the format gives null, as in
/// `try_to_date`. By default it is an error, as in `to_date`.
fn or_null(format: &str) -> StrptimeOptions {
    StrptimeOptions {
        format: Some(format.into()),
        strict: false,
        ..Default::default()
    }
}

/// Read dates from a text column that mixes two formats.
///
/// `read` is a closure, Rust's `lambda`, with two parameters. It parses a
/// value only if the value has the right number of digits in each place, and
/// gives null otherwise. You need that check only for text that you cannot
/// trust.
pub fn parse(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let strict = true;
    let read = |shape: &str, format: &str| {
        when(col("booked").str().contains(lit(shape), strict))
            .then(col("booked").str().to_date(or_null(format)))
            .otherwise(lit(NULL))
    };
    let day = coalesce(&[
        read("^[0-9]{2}/[0-9]{2}/[0-9]{4}$", "%d/%m/%Y"),
        read("^[0-9]{4}-[0-9]{2}-[0-9]{2}$", "%Y-%m-%d"),
    ]);
    Ok(parcels.with_column(day.alias("day")))
}

/// The text column `at` as a timestamp in UTC. Later steps use this too.
pub fn scan_time() -> Expr {
    let unit = None; // Polars chooses it: microseconds for this format.
    let zone = Some(TimeZone::UTC);
    let format = Some("%Y-%m-%d %H:%M:%S".into());
    let options = StrptimeOptions { format, ..Default::default() };
    let ambiguous = lit("raise"); // The step `zones` explains this.
    col("at").str().to_datetime(unit, zone, options, ambiguous)
}

/// Read a timestamp from text. Then print it in another format, and as
/// seconds since 1970.
///
/// `to_datetime` is `to_timestamp`. Add `strict: false` to its options for
/// `try_to_timestamp`. Polars has no session time zone, so each column's type
/// says which zone it is in. With `None` for the zone you get Spark's
/// `timestamp_ntz`.
///
/// `dt().to_string` is `date_format`. Write `%a` for `EEE`, `%b` for `MMM`,
/// `%H` for `HH`, `%I` for `hh`, `%M` for `mm`, `%S` for `ss` and `%p` for
/// `a`. Take care with the case: `%M` is the minute, and `%m` is the month.
///
/// `dt().timestamp` counts the milliseconds since 1970. `floor_div` divides
/// them by 1000 and rounds down, which gives Spark's `unix_timestamp`.
pub fn print_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let millis = scan_time().dt().timestamp(TimeUnit::Milliseconds);
    Ok(scans.select([
        scan_time().dt().to_string("%a %d %b %Y, %I:%M %p").alias("shown"),
        millis.floor_div(lit(1000)).alias("seconds"),
    ]))
}

/// Turn a timestamp into milliseconds since 1970, and turn that number back
/// into a timestamp.
///
/// Polars calls a timestamp a `Datetime`, and its type has a unit and a zone.
/// A cast reads an integer as a count of that unit since 1970. There is no
/// unit for seconds, so multiply seconds by 1000 first.
pub fn epochs(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let millis = scan_time().dt().timestamp(TimeUnit::Milliseconds);
    let zone = Some(TimeZone::UTC);
    let time =
        col("millis").cast(DataType::Datetime(TimeUnit::Milliseconds, zone));
    Ok(scans.select([millis.alias("millis")]).with_column(time.alias("time")))
}

/// `offset_by` adds a length of time, `month_end` is `last_day`, and
/// `truncate` is `trunc`. Spark's three functions return a date even when you
/// give them a timestamp. In Polars, a timestamp stays a timestamp.
pub fn calendar_with_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(scans.select([
        scan_time().dt().offset_by(lit("1mo")).alias("next_month"),
        scan_time().dt().month_end().alias("month_end"),
        scan_time().dt().truncate(lit("1w")).dt().date().alias("monday"),
    ]))
}

/// For each scan, find the same day of the next month, the last day of the
/// month, and the Monday of the week.
///
/// `dt().date()` drops the time of day, so call it first wherever Spark
/// returns a date.
///
/// A length of time is written as text: `"30m"` is 30 minutes, `"8h"` is 8
/// hours, `"-14d"` is 14 days back, `"1w"` is a week and `"1mo"` is a month.
/// As in Spark, a month after 31 January is the last day of February, and a
/// week starts on Monday.
pub fn calendar(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let day = scan_time().dt().date();
    Ok(scans.select([
        day.clone().dt().offset_by(lit("1mo")).alias("next_month"),
        day.clone().dt().month_end().alias("month_end"),
        day.dt().truncate(lit("1w")).alias("monday"),
    ]))
}

/// Read the week's number from a date, and move each date on to December,
/// which takes a different number of months in each row.
///
/// `dt().week()` is `weekofyear`, the ISO week. `year`, `month`, `day` and
/// `hour` are under `dt()` too.
///
/// `offset_by` takes any text expression. `format_str` builds one by putting
/// each row's value in place of `{}`, so a row in January gets `"11mo"`. It
/// needs a `?`, because it fails if the values do not match the `{}`s.
pub fn date_parts(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let months_left = lit(12) - col("day").dt().month();
    let offset = format_str("{}mo", &[months_left])?;
    let days = scans.select([scan_time().dt().date().alias("day")]);
    Ok(days.with_columns([
        col("day").dt().week().alias("week"),
        col("day").dt().offset_by(offset).alias("in_december"),
    ]))
}

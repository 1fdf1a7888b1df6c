//! From text to dates and back, and arithmetic on the calendar.

use polars::prelude::*;

/// Java's `yyyy` wants four digits and `dd` two. `%Y` and `%d` take fewer,
/// so a short year lands in the first century.
pub fn parse_loosely(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let day = coalesce(&[
        col("booked").str().to_date(or_null("%d/%m/%Y")),
        col("booked").str().to_date(or_null("%Y-%m-%d")),
    ]);
    Ok(parcels.with_column(day.alias("day")))
}

/// Text that does not fit gives null, as in `try_to_date`.
fn or_null(format: &str) -> StrptimeOptions {
    let format = Some(format.into());
    StrptimeOptions { format, strict: false, ..Default::default() }
}

/// For several formats in one column, try each and keep the first that fits.
/// Where the text cannot be trusted, check its shape too.
pub fn parse(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let read = |shape: &str, format| {
        when(col("booked").str().contains(lit(shape), true))
            .then(col("booked").str().to_date(or_null(format)))
            .otherwise(lit(NULL))
    };
    let day = coalesce(&[
        read(r"^\d\d/\d\d/\d{4}$", "%d/%m/%Y"),
        read(r"^\d{4}-\d\d-\d\d$", "%Y-%m-%d"),
    ]);
    Ok(parcels.with_column(day.alias("day")))
}

/// `at` as a time in UTC. The last argument is for zones whose clocks change.
pub fn scan_time() -> Expr {
    let format = Some("%Y-%m-%d %H:%M:%S".into());
    let options = StrptimeOptions { format, ..Default::default() };
    col("at").str().to_datetime(
        None,
        Some(TimeZone::UTC),
        options,
        lit("raise"),
    )
}

/// Spark's timestamp is an instant, shown in the session's zone. Polars has no
/// session: the zone is part of a column's type. `to_string` is `date_format`.
pub fn print_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let millis = scan_time().dt().timestamp(TimeUnit::Milliseconds);
    Ok(scans.select([
        scan_time().dt().to_string("%a %d %b %Y, %I:%M %p").alias("shown"),
        millis.floor_div(lit(1000)).alias("seconds"),
    ]))
}

/// Spark's calendar functions turn a timestamp into a date. Polars' keep the
/// type that they are given.
pub fn calendar_with_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(scans.select([
        scan_time().dt().offset_by(lit("1mo")).alias("next_month"),
        scan_time().dt().month_end().alias("month_end"),
        scan_time().dt().truncate(lit("1w")).dt().date().alias("monday"),
    ]))
}

/// A span is text: `"30m"`, `"8h"`, `"-14d"`, `"1w"`, `"1mo"`. In both engines
/// a month after 31 January is the end of February, and a week starts on
/// Monday.
pub fn calendar(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let day = || scan_time().dt().date();
    Ok(scans.select([
        day().dt().offset_by(lit("1mo")).alias("next_month"),
        day().dt().month_end().alias("month_end"),
        day().dt().truncate(lit("1w")).alias("monday"),
    ]))
}

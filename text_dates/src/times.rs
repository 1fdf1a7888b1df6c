//! Zones, windows of time, joins on time, and the clock.

use polars::prelude::*;

use crate::calendar::scan_time;

/// Twice a year a clock's reading is no instant, or two. Polars makes you
/// choose. Spark moves a skipped time an hour on, and takes the earlier of a
/// repeated one.
pub fn zones_or_fail(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
    let utc = (scan_time().dt())
        .replace_time_zone(madrid, lit("raise"), NonExistent::Raise)
        .dt()
        .convert_time_zone(TimeZone::UTC);
    Ok(scans.with_column(utc.alias("utc")))
}

/// `replace_time_zone` keeps the clock's reading and says where the clock is.
/// `convert_time_zone` keeps the instant and reads another clock. One after
/// the other, they are `to_utc_timestamp`.
pub fn zones(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
    let place = |clock: Expr| {
        let zone = madrid.clone();
        clock.dt().replace_time_zone(zone, lit("earliest"), NonExistent::Null)
    };
    let an_hour_on = scan_time().dt().offset_by(lit("1h"));
    let instant = place(scan_time()).fill_null(place(an_hour_on));
    let utc = instant.dt().convert_time_zone(TimeZone::UTC);
    Ok(scans.with_column(utc.alias("utc")))
}

/// A row with no time is in none of Spark's windows.
pub fn hourly_with_nulls(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = scan_time().dt().truncate(lit("1h")).alias("start");
    Ok(scans
        .group_by_stable([col("depot"), start])
        .agg([len().alias("count")]))
}

/// Windows that do not overlap are groups on a truncated time. Each holds its
/// start and not its end, and in both engines they are counted from midnight
/// UTC on 1 January 1970. That was a Thursday, so `"7d"` is not `"1w"`.
pub fn hourly(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = scan_time().dt().truncate(lit("1h")).alias("start");
    Ok(scans
        .filter(col("at").is_not_null())
        .group_by_stable([col("depot"), start])
        .agg([len().alias("count")]))
}

/// `join_where` joins on any conditions, here each scan to the tariffs that
/// had begun. The right side's `depot` takes the suffix `_right`. Then each
/// scan keeps its latest tariff, and of two on one day the dearer. It is an
/// inner join: to keep the scans with no tariff, join the result back.
pub fn as_of(
    scans: LazyFrame,
    tariffs: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let days =
        scans.select([col("depot"), scan_time().dt().date().alias("day")]);
    let begun = days.join_builder().with(tariffs).join_where(vec![
        col("depot").eq(col("depot_right")),
        col("day").gt_eq(col("since")),
    ]);
    let latest =
        col("cents").sort_by(["since", "cents"], Default::default()).last();
    Ok(begun
        .group_by(["depot", "day"])
        .agg([latest])
        .sort(["depot", "day"], Default::default()))
}

/// A function that reads the clock cannot be tested, and cannot run last
/// night again. Read it once, in `main`, and pass it in.
pub fn clock(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(with_age(scans, "2024-07-02"))
}

/// One date less another is a duration. `false` asks for whole days.
fn with_age(scans: LazyFrame, today: &str) -> LazyFrame {
    let today = lit(today).str().to_date(Default::default());
    let age = (today - scan_time().dt().date()).dt().total_days(false);
    scans.with_column(age.alias("days_ago"))
}

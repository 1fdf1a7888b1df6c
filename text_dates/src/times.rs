//! Zones, windows of time, joins on time, and the clock.

use polars::prelude::*;

use crate::calendar::scan_time;

/// `replace_time_zone` says which zone a time was written in: 09:10 becomes
/// 09:10 in Madrid. `convert_time_zone` shows that same moment in another
/// zone: 08:10 in UTC. `opt_try_new` looks a zone up by its name.
///
/// When daylight saving starts, 02:30 never happens in Madrid. When it ends,
/// 02:30 happens twice. The last two arguments of `replace_time_zone` say
/// what to do with a repeated time and with a skipped one, and here both
/// raise an error. Spark moves a skipped time an hour later, and takes the
/// earlier of two repeated times.
pub fn zones_or_fail(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
    let local = scan_time().dt().replace_time_zone(
        madrid,
        lit("raise"),
        NonExistent::Raise,
    );
    let utc = local.dt().convert_time_zone(TimeZone::UTC);
    Ok(scans.with_column(utc.alias("utc")))
}

/// The scanners write Madrid's local time. Convert it to UTC.
///
/// `"earliest"` is Spark's choice for a repeated time. Polars has no option
/// for Spark's choice for a skipped time. So `NonExistent::Null` makes that
/// time null, and `fill_null` replaces it with the time one hour later.
///
/// A column that has a zone prints in that zone's local time, and subtracting
/// two such columns gives the time that really passed. So you often need no
/// conversion to UTC at all.
pub fn zones(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
    let in_madrid = |time: Expr| {
        let zone = madrid.clone();
        time.dt().replace_time_zone(zone, lit("earliest"), NonExistent::Null)
    };
    let an_hour_later = scan_time().dt().offset_by(lit("1h"));
    let local = in_madrid(scan_time()).fill_null(in_madrid(an_hour_later));
    let utc = local.dt().convert_time_zone(TimeZone::UTC);
    Ok(scans.with_column(utc.alias("utc")))
}

/// `truncate(lit("1h"))` turns 09:55 into 09:00, the start of its window, and
/// that start is a group key like any other. But Spark's `window` drops a row
/// whose time is null, while `group_by` makes a group for it.
pub fn hourly_with_nulls(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = scan_time().dt().truncate(lit("1h")).alias("start");
    Ok(scans
        .group_by_stable([col("depot"), start])
        .agg([len().alias("count")]))
}

/// Count each depot's scans in windows of one hour.
///
/// The filter drops the rows that Spark drops. In both engines a window
/// includes its start but not its end, and windows are counted from midnight
/// UTC on 1 January 1970. That day was a Thursday, so windows of `"7d"` start
/// on Thursdays. Those of `"1w"` start on Mondays.
///
/// `truncate` has nothing like Spark's `startTime`. For windows that start at
/// a quarter past, call `dt().offset_by(lit("-15m"))`, then
/// `dt().truncate(lit("1h"))`, and then `dt().offset_by(lit("15m"))`. Each
/// call needs its own `dt()`. Without it, `truncate` is another method, which
/// cuts digits off a number.
pub fn hourly(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = scan_time().dt().truncate(lit("1h")).alias("start");
    Ok(scans
        .filter(col("at").is_not_null())
        .group_by_stable([col("depot"), start])
        .agg([len().alias("count")]))
}

/// Find the latest tariff that had begun on the day of each scan. This is an
/// as-of join, and in a job of your own you should use Polars' `join_asof`
/// for it. That needs the Cargo feature `asof_join`, which the course leaves
/// off because it makes the first build a quarter longer. So this step and
/// its exercise use a join and a group, as Spark does.
///
/// `join_where` is an inner join on any conditions. Both tables have a
/// `depot`, so the one from `tariffs` is called `depot_right`. Each scan is
/// paired with every tariff that had begun. In each group, `sort_by` orders
/// those tariffs by date and then by price, and `last` takes the final one.
///
/// Vigo had no tariff yet, so its scan is gone. To keep such rows, left-join
/// this result back to the scans.
///
/// `join_asof` suits large tables, because it never makes all those pairs. In
/// Rust it is a join of the type `JoinType::AsOf`. You must sort both tables
/// by their dates first, and set `allow_eq: true` to get `>=`. It keeps a
/// scan with no tariff, as a left join does. "Joins on time" in
/// text_dates/README.md has the code.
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

/// Work out how many days ago each scan was, with today's date as a
/// parameter.
///
/// A job that calls `current_date` is hard to test, and you cannot run it
/// again for yesterday. So read the clock once, in `main`, and pass the date
/// in.
///
/// `to_date` with the default options reads `2024-07-02`. Subtracting one
/// date from another gives a duration, and `total_days` turns that into a
/// number. Together they are `datediff`. It ignores the time of day, so take
/// `dt().date()` of a timestamp before you subtract.
pub fn clock(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(with_age(scans, "2024-07-02"))
}

fn with_age(scans: LazyFrame, today: &str) -> LazyFrame {
    let today = lit(today).str().to_date(Default::default());
    let fractional = false;
    let age = (today - scan_time().dt().date()).dt().total_days(fractional);
    scans.with_column(age.alias("days_ago"))
}

/// For each depot, count the hours from its first scan to its last, and find
/// its first scan that was made at 10:00 or later in the day.
///
/// Timestamps subtract directly, with no need for `unix_timestamp`. With
/// `fractional` set to `false`, `total_hours` gives whole hours, so 90
/// minutes is 1.
///
/// Inside `agg`, `filter` on an expression keeps some of the group's values
/// for that one aggregate. It is Spark's `min(when(..))`.
pub fn durations(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let fractional = false;
    let elapsed = col("at").max() - col("at").min();
    let is_late = col("at").dt().hour().gt_eq(10);
    Ok(scans.with_column(scan_time()).group_by_stable(["depot"]).agg([
        elapsed.dt().total_hours(fractional).alias("hours"),
        col("at").filter(is_late).min().alias("first_late"),
    ]))
}

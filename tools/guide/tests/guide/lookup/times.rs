use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    dayofmonth "temporal" col("day").dt().day();
    weekofyear "temporal" col("day").dt().week();
    date_sub "temporal offset_by"
        col("day").dt().offset_by(lit("-7d")) => col("day").dt().date().dt().offset_by(lit("-7d"));
    last_day "temporal month_end"
        col("day").dt().month_end() => col("day").dt().date().dt().month_end();
    make_date "temporal"
        datetime(DatetimeArgs::new(lit(2024), col("n"), lit(29))).dt().date();
    hour "temporal" col("at").dt().hour();
    minute "temporal" col("at").dt().minute();
    date_trunc "temporal" col("at").dt().truncate(lit("1w"));
    to_timestamp "strings dtype-datetime timezones"
        col("text").str().to_datetime(None, Some(TimeZone::UTC), StrptimeOptions { format: Some("%d/%m/%Y %H:%M".into()), ..Default::default() }, lit("raise"));
    try_to_timestamp "strings regex dtype-datetime timezones"
        col("text").str().to_datetime(None, Some(TimeZone::UTC), StrptimeOptions { format: Some("%F %T".into()), strict: false, ..Default::default() }, lit("raise"))
        => col("text").str().extract(lit(r"^\d{4}-\d\d-\d\d \d\d:\d\d:[0-5]\d$"), 0).str().to_datetime(None, Some(TimeZone::UTC), StrptimeOptions { format: Some("%F %T".into()), strict: false, ..Default::default() }, lit("raise"));
    months_between_times "temporal dtype-duration round_series" {
        let month = |name| col(name).dt().year() * lit(12) + col(name).dt().month();
        let is_last = |name| col(name).dt().day().eq(col(name).dt().days_in_month());
        let second = |name| (col(name) - col(name).dt().truncate(lit("1mo"))).dt().total_seconds(false);
        let is_whole = col("at").dt().day().eq(col("since").dt().day()).or(is_last("at").and(is_last("since")));
        let seconds = when(is_whole).then(0).otherwise(second("at") - second("since"));
        (month("at") - month("since") + seconds.true_div(lit(31 * 86_400))).round(8, RoundMode::HalfAwayFromZero)
    };
    unix_timestamp "temporal"
        col("at").dt().timestamp(TimeUnit::Microseconds).floor_div(lit(1_000_000));
    from_unixtime "temporal"
        (col("n") * lit(1000)).cast(DataType::Datetime(TimeUnit::Milliseconds, None)).dt().to_string("%F %T");
    from_utc "temporal timezones"
        col("at").dt().convert_time_zone(TimeZone::opt_try_new(Some("Europe/Madrid"))?.unwrap_or(TimeZone::UTC)).dt().replace_time_zone(None, lit("raise"), NonExistent::Raise);
    to_utc "temporal timezones"
        col("at").dt().replace_time_zone(TimeZone::opt_try_new(Some("Europe/Madrid"))?, lit("earliest"), NonExistent::Raise).dt().convert_time_zone(TimeZone::UTC);
    range_between "rolling_window_by"
        col("n").rolling_sum_by(col("at"), RollingOptionsDynamicWindow { window_size: Duration::parse("1h"), min_periods: 1, closed_window: ClosedWindow::Both, fn_params: None }).over([col("team")])?;
};

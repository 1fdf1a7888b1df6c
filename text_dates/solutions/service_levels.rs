// Service levels
//
// Spark converts to UTC to subtract, and back to Madrid to find the month. In
// Polars the column carries Madrid's zone, so it subtracts correctly and
// prints Madrid's month with no conversion. `in_madrid` treats skipped and
// repeated times as `shift_starts` does.
//
// The `false` in `replace_all` is `literal`, so its pattern is a regular
// expression. The `true` in `contains` is `strict`, so an invalid pattern is
// an error. The `false` in `total_hours` is `fractional`, so the hours are
// whole.

use polars::prelude::*;

/// `month`, `service`, `parcels`, `late` and `slowest`, sorted by month and
/// then by service.
pub fn service_levels(
    scans: LazyFrame,
    promises: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let code = (col("code").str().to_uppercase()).str().replace_all(
        lit("[^A-Z0-9]"),
        lit(""),
        false,
    );
    let event = col("event").str().strip_chars(lit(" ")).str().to_lowercase();
    let clean = scans
        .select([code, event, in_madrid(col("clock"))?.alias("at")])
        .filter(col("code").str().contains(lit("^[A-Z]{2}[0-9]{4}$"), true));

    let first =
        |event: &str| col("at").filter(col("event").eq(lit(event))).min();
    let trips = clean
        .group_by(["code"])
        .agg([
            first("pickup").alias("began"),
            first("delivered").alias("ended"),
        ])
        .filter(col("ended").gt_eq(col("began")))
        .select([
            col("began").dt().to_string("%Y-%m").alias("month"),
            col("code").str().head(lit(2)).alias("service"),
            (col("ended") - col("began"))
                .dt()
                .total_hours(false)
                .alias("hours"),
        ]);

    let is_late = col("hours").gt(col("limit").fill_null(72));
    Ok(trips
        .left_join(promises, "service", "service")
        .group_by(["month", "service"])
        .agg([
            len().alias("parcels"),
            is_late.sum().alias("late"),
            col("hours").max().alias("slowest"),
        ])
        .sort(["month", "service"], Default::default()))
}

fn in_madrid(text: Expr) -> PolarsResult<Expr> {
    let format = Some("%d/%m/%Y %H:%M".into());
    let options =
        StrptimeOptions { format, strict: false, ..Default::default() };
    let clock = text.str().to_datetime(None, None, options, lit("raise"));
    let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
    let place = |clock: Expr| {
        let zone = madrid.clone();
        clock.dt().replace_time_zone(zone, lit("earliest"), NonExistent::Null)
    };
    let an_hour_on = clock.clone().dt().offset_by(lit("1h"));
    Ok(place(clock).fill_null(place(an_hour_on)))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null for a skipped time",
            "Zones",
            "When daylight saving starts, 02:30 never happens, and \
             NonExistent::Null makes it null. Spark uses 03:30, so fill the \
             null with the time one hour later.",
            |inputs| null_for_a_skipped_time(inputs.table("shifts")?),
        )
        .mistake(
            "the later of two",
            "Zones",
            "When daylight saving ends, 01:30 happens twice, and Spark \
             takes the earlier one. Pass lit(\"earliest\") to \
             replace_time_zone.",
            |inputs| the_later_of_two(inputs.table("shifts")?),
        )
}

fn null_for_a_skipped_time(shifts: LazyFrame) -> PolarsResult<LazyFrame> {
    let new_york = TimeZone::opt_try_new(Some("America/New_York"))?;
    let place = |clock: Expr| {
        let zone = new_york.clone();
        clock.dt().replace_time_zone(zone, lit("earliest"), NonExistent::Null)
    };
    let instant = place(col("starts"));
    let utc = instant.dt().convert_time_zone(TimeZone::UTC);
    Ok(shifts.select([col("driver"), utc.alias("utc")]))
}

fn the_later_of_two(shifts: LazyFrame) -> PolarsResult<LazyFrame> {
    let new_york = TimeZone::opt_try_new(Some("America/New_York"))?;
    let place = |clock: Expr| {
        let zone = new_york.clone();
        clock.dt().replace_time_zone(zone, lit("latest"), NonExistent::Null)
    };
    let an_hour_on = col("starts").dt().offset_by(lit("1h"));
    let instant = place(col("starts")).fill_null(place(an_hour_on));
    let utc = instant.dt().convert_time_zone(TimeZone::UTC);
    Ok(shifts.select([col("driver"), utc.alias("utc")]))
}

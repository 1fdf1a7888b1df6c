// Shift starts
//
// Polars has an option for Spark's choice in the repeated hour, but none for
// the skipped one. There it gives null, and the time an hour later fills in.

use polars::prelude::*;

/// `driver` and `utc`.
pub fn shift_starts(shifts: LazyFrame) -> PolarsResult<LazyFrame> {
    let new_york = TimeZone::opt_try_new(Some("America/New_York"))?;
    let place = |clock: Expr| {
        let zone = new_york.clone();
        clock.dt().replace_time_zone(zone, lit("earliest"), NonExistent::Null)
    };
    let an_hour_on = col("starts").dt().offset_by(lit("1h"));
    let instant = place(col("starts")).fill_null(place(an_hour_on));
    let utc = instant.dt().convert_time_zone(TimeZone::UTC);
    Ok(shifts.select([col("driver"), utc.alias("utc")]))
}

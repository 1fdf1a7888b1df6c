// Shift starts
//
// `place` says that a time is New York's. For a time that happens twice,
// `"earliest"` is Spark's choice. For a time that never happens, Polars has
// no option that matches Spark. So `NonExistent::Null` makes it null, and
// `fill_null` uses the time one hour later.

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

// Scan times
//
// A `Datetime` is an integer with a unit, so the cast costs nothing. Java's
// `mm` is `%M`, and its `MM` is `%m`: the cases are the other way round.

use polars::prelude::*;

/// `parcel`, and the time as it is `shown`.
pub fn scan_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let at =
        col("millis").cast(DataType::Datetime(TimeUnit::Milliseconds, None));
    let shown = at.dt().to_string("%d %b %Y %I:%M %p");
    Ok(scans.select([col("parcel"), shown.alias("shown")]))
}

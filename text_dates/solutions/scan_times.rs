// Scan times
//
// A `Datetime` is stored as a count of its unit since 1970, so a cast is all
// that `timestamp_millis` needs. `None` means that it has no zone, and it
// prints the same as UTC would. In the format, Spark's `mm` is `%M`, and its
// `hh` is `%I`.

use polars::prelude::*;

/// `parcel`, and its time as text in `shown`.
pub fn scan_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let at =
        col("millis").cast(DataType::Datetime(TimeUnit::Milliseconds, None));
    let shown = at.dt().to_string("%d %b %Y %I:%M %p");
    Ok(scans.select([col("parcel"), shown.alias("shown")]))
}

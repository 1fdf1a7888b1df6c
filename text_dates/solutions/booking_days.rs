// Booking days
//
// With `strict: false`, text that does not fit the format gives null, as in
// `try_to_date`. But Polars accepts `4.3.24`, which Spark does not. So `read`
// parses a value only if it matches `shape`, a pattern with the right number
// of digits. The `true` in `contains` is another `strict`, which makes an
// invalid pattern an error.

use polars::prelude::*;

/// `parcel` and `day`.
pub fn booking_days(bookings: LazyFrame) -> PolarsResult<LazyFrame> {
    let read = |shape: &str, format: &str| {
        let format = Some(format.into());
        let options =
            StrptimeOptions { format, strict: false, ..Default::default() };
        when(col("booked").str().contains(lit(shape), true))
            .then(col("booked").str().to_date(options))
            .otherwise(lit(NULL))
    };
    let day = coalesce(&[
        read(r"^\d\d\.\d\d\.\d{4}$", "%d.%m.%Y"),
        read(r"^\d{4}/\d\d/\d\d$", "%Y/%m/%d"),
    ]);
    Ok(bookings.select([col("parcel"), day.alias("day")]))
}

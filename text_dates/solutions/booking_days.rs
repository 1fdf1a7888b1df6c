// Booking days
//
// With `strict: false`, text that does not fit is null. Polars is the more
// forgiving about digits, so each format counts only where the shape is
// right.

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

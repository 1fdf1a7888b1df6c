use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "no check of the shape",
        "Parsing",
        "Polars' %Y, %m and %d accept fewer digits than Spark's yyyy, MM \
         and dd, so 4.3.2024 is read as a date. Check the number of digits \
         with contains first.",
        |inputs| no_check_of_the_shape(inputs.table("bookings")?),
    )
}

fn no_check_of_the_shape(bookings: LazyFrame) -> PolarsResult<LazyFrame> {
    let read = |shape: &str, format: &str| {
        let format = Some(format.into());
        let options =
            StrptimeOptions { format, strict: false, ..Default::default() };
        when(col("booked").str().contains(lit(shape), true))
            .then(col("booked").str().to_date(options))
            .otherwise(lit(NULL))
    };
    let day = coalesce(&[read("", "%d.%m.%Y"), read("", "%Y/%m/%d")]);
    Ok(bookings.select([col("parcel"), day.alias("day")]))
}

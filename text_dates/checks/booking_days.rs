use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "no check of the shape",
            "Parsing",
            "Polars' %Y, %m and %d accept fewer digits than Spark's yyyy, MM \
         and dd, so 4.3.2024 is read as a date. Check the number of digits \
         with contains first.",
            |inputs| no_check_of_the_shape(inputs.table("bookings")?),
        )
        .mistake(
            "minutes for the month",
            "Parsing",
            "In Polars, %M is the minute. For Spark's MM, write %m, as in \
             %d.%m.%Y.",
            |inputs| minutes_for_the_month(inputs.table("bookings")?),
        )
}

fn no_check_of_the_shape(bookings: LazyFrame) -> PolarsResult<LazyFrame> {
    let day = coalesce(&[read("", "%d.%m.%Y"), read("", "%Y/%m/%d")]);
    Ok(bookings.select([col("parcel"), day.alias("day")]))
}

fn minutes_for_the_month(bookings: LazyFrame) -> PolarsResult<LazyFrame> {
    let day = coalesce(&[
        read(r"^[0-9]{2}\.[0-9]{2}\.[0-9]{4}$", "%d.%M.%Y"),
        read("^[0-9]{4}/[0-9]{2}/[0-9]{2}$", "%Y/%M/%d"),
    ]);
    Ok(bookings.select([col("parcel"), day.alias("day")]))
}

fn read(shape: &str, format: &str) -> Expr {
    let format = Some(format.into());
    let options =
        StrptimeOptions { format, strict: false, ..Default::default() };
    when(col("booked").str().contains(lit(shape), true))
        .then(col("booked").str().to_date(options))
        .otherwise(lit(NULL))
}

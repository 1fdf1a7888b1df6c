use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the month for the minute",
            "Printing",
            "Spark's mm is the minute, which Polars writes as %M. %m is the \
             month.",
            |inputs| the_month_for_the_minute(inputs.table("scans")?),
        )
        .mistake(
            "a clock of 24 hours",
            "Printing",
            "Spark's hh is the hour from 1 to 12, which Polars writes as \
             %I. %H runs from 0 to 23.",
            |inputs| a_clock_of_24_hours(inputs.table("scans")?),
        )
}

fn the_month_for_the_minute(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let at =
        col("millis").cast(DataType::Datetime(TimeUnit::Milliseconds, None));
    let shown = at.dt().to_string("%d %b %Y %I:%m %p");
    Ok(scans.select([col("parcel"), shown.alias("shown")]))
}

fn a_clock_of_24_hours(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let at =
        col("millis").cast(DataType::Datetime(TimeUnit::Milliseconds, None));
    let shown = at.dt().to_string("%d %b %Y %H:%M %p");
    Ok(scans.select([col("parcel"), shown.alias("shown")]))
}

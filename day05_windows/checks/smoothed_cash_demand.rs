use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "full windows only",
            "Frames",
            "This gives null unless the frame holds three values. Spark \
             averages whatever values there are, so set min_periods to 1.",
            |inputs| full_windows(inputs.table("readings")?),
        )
        .mistake(
            "no sort",
            "Order and partition",
            "A rolling function takes the rows in the order in which they \
             arrive. Give over_with_options the order day, or sort the table \
             first.",
            |inputs| unsorted(inputs.table("readings")?),
        )
}

fn full_windows(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let last_three = RollingOptionsFixedWindow {
        window_size: 3,
        min_periods: 3,
        ..Default::default()
    };
    let smoothed = col("paid").rolling_mean(last_three).over(["machine"])?;
    Ok(readings
        .sort(["day"], Default::default())
        .with_column(smoothed.alias("smoothed")))
}

fn unsorted(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let last_three = RollingOptionsFixedWindow {
        window_size: 3,
        min_periods: 1,
        ..Default::default()
    };
    let smoothed = col("paid").rolling_mean(last_three).over(["machine"])?;
    Ok(readings.with_column(smoothed.alias("smoothed")))
}

// Smoothed cash demand
//
// `rowsBetween(-2, 0)` is a window of three rows, the current one included.
// Spark averages whatever values the frame holds, which is `min_periods: 1`.
// With none at all, both give null.

use polars::prelude::*;

/// Each reading, with the `smoothed` mean of the last three.
pub fn smoothed_cash_demand(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let last_three = RollingOptionsFixedWindow {
        window_size: 3,
        min_periods: 1,
        ..Default::default()
    };
    let smoothed = col("paid").rolling_mean(last_three).over(["machine"])?;
    Ok(readings
        .sort(["day"], Default::default())
        .with_column(smoothed.alias("smoothed")))
}

// Smoothed cash demand
//
// `rowsBetween(-2, 0)` is a frame of three rows, including the current one,
// so `window_size` is 3. Spark averages whatever values the frame holds, even
// just one, so `min_periods` is 1. If the frame holds only nulls, both
// engines give null.

use polars::prelude::*;

/// Each reading, with the `smoothed` mean of the last three.
pub fn smoothed_cash_demand(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let last_three = RollingOptionsFixedWindow {
        window_size: 3,
        min_periods: 1,
        ..Default::default()
    };
    let partition = Some(vec![col("machine")]);
    let order = Some((vec![col("day")], SortOptions::default()));
    let smoothed = col("paid").rolling_mean(last_three).over_with_options(
        partition,
        order,
        Default::default(),
    )?;
    Ok(readings.with_column(smoothed.alias("smoothed")))
}

//! Frames that move with the row: so many rows, or so many days.

use polars::prelude::*;

/// A frame such as `rowsBetween(-1, 0)` is a rolling function in Polars. This
/// step averages each reading of rain with the one before it.
///
/// `window_size` is the number of rows in the frame, including the current
/// one. `min_periods: 1` gives a result as soon as the frame holds one value
/// that is not null, as Spark does. `rolling_sum`, `rolling_min` and
/// `rolling_max` take the same options.
pub fn rolling_rows(rainfall: LazyFrame) -> PolarsResult<LazyFrame> {
    let last_two = RollingOptionsFixedWindow {
        window_size: 2,
        min_periods: 1,
        ..Default::default()
    };
    let partition = Some(vec![col("city")]);
    let order = Some((vec![col("day"), col("mm")], SortOptions::default()));
    let mean = col("mm").rolling_mean(last_two);
    let mean =
        mean.over_with_options(partition, order, Default::default())?;
    Ok(rainfall.with_column(mean.alias("mean_of_two")))
}

/// `rangeBetween(-2, 0)` chooses rows by their value and not by their
/// position. This step adds up the rain of each day and the two days before.
///
/// `rolling_sum_by` takes the column to measure on, and needs no sort. For a
/// row of 4 April, `3d` reaches back three days, to 1 April.
/// `ClosedWindow::Right` leaves out that first day and includes the row's own
/// day, so the frame is 2, 3 and 4 April. `fn_params` is for other functions,
/// such as a quantile.
///
/// The filter removes the rows with no day, because the engines disagree on
/// them. Polars gives such a row null. Spark gives it the total of all its
/// city's rows that have no day.
pub fn rolling_days(rainfall: LazyFrame) -> PolarsResult<LazyFrame> {
    let three_days = RollingOptionsDynamicWindow {
        window_size: Duration::parse("3d"),
        min_periods: 1,
        closed_window: ClosedWindow::Right,
        fn_params: None,
    };
    let total = col("mm").rolling_sum_by(col("day"), three_days);
    Ok(rainfall
        .filter(col("day").is_not_null())
        .with_column(total.over([col("city")])?.alias("three_days")))
}

// Weekly limit used
//
// `rangeBetween(-6, 0)` chooses rows by their day and not by their position,
// and so does `rolling_sum_by`. `7d` reaches back seven days.
// `ClosedWindow::Right` includes the row's own day and leaves out the day
// seven days ago, which makes seven days in all. The rows need no sort, and
// all the withdrawals of one day get the same total.

use polars::prelude::*;

/// Each withdrawal, with the amount `used` in the seven days to its day.
pub fn weekly_limit_used(withdrawals: LazyFrame) -> PolarsResult<LazyFrame> {
    let week = RollingOptionsDynamicWindow {
        window_size: Duration::parse("7d"),
        min_periods: 1,
        closed_window: ClosedWindow::Right,
        fn_params: None,
    };
    let used =
        col("amount").rolling_sum_by(col("day"), week).over(["card"])?;
    Ok(withdrawals.with_column(used.alias("used")))
}

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "seven rows for seven days",
            "Frames",
            "rolling_sum adds up seven rows, however far apart their days \
             are. rolling_sum_by measures the frame in days.",
            |inputs| seven_rows(inputs.table("withdrawals")?),
        )
        .mistake(
            "a week of eight days",
            "Frames",
            "This frame covers eight days. It should hold the row's own day \
             and the six before it, which is 7d with ClosedWindow::Right.",
            |inputs| eight_days(inputs.table("withdrawals")?),
        )
        .mistake(
            "a week of six days",
            "Frames",
            "This frame covers six days. Spark's rangeBetween(-6, 0) \
             includes both ends, but ClosedWindow::Right leaves out the \
             earliest day. Write 7d with ClosedWindow::Right.",
            |inputs| six_days(inputs.table("withdrawals")?),
        )
}

fn seven_rows(withdrawals: LazyFrame) -> PolarsResult<LazyFrame> {
    let seven = RollingOptionsFixedWindow {
        window_size: 7,
        min_periods: 1,
        ..Default::default()
    };
    let used = col("amount").rolling_sum(seven).over(["card"])?;
    Ok(withdrawals
        .sort(["day"], Default::default())
        .with_column(used.alias("used")))
}

fn eight_days(withdrawals: LazyFrame) -> PolarsResult<LazyFrame> {
    let week = RollingOptionsDynamicWindow {
        window_size: Duration::parse("7d"),
        min_periods: 1,
        closed_window: ClosedWindow::Both,
        fn_params: None,
    };
    let used =
        col("amount").rolling_sum_by(col("day"), week).over(["card"])?;
    Ok(withdrawals.with_column(used.alias("used")))
}

fn six_days(withdrawals: LazyFrame) -> PolarsResult<LazyFrame> {
    let week = RollingOptionsDynamicWindow {
        window_size: Duration::parse("6d"),
        min_periods: 1,
        closed_window: ClosedWindow::Right,
        fn_params: None,
    };
    let used =
        col("amount").rolling_sum_by(col("day"), week).over(["card"])?;
    Ok(withdrawals.with_column(used.alias("used")))
}

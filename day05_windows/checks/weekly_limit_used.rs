use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "seven rows for seven days",
            "Frames",
            "rolling_sum counts rows, however far apart their days are. A \
             RANGE frame compares the days.",
            |inputs| seven_rows(inputs.table("withdrawals")?),
        )
        .mistake(
            "a week of eight days",
            "Frames",
            "Both ends of a frame are included: the day itself and six \
             more.",
            |inputs| eight_days(inputs.table("withdrawals")?),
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
    let day_number = col("day").cast(DataType::Int32);
    let week = df!("ahead" => [0, 1, 2, 3, 4, 5, 6, 7])?.lazy();
    let counts_on = (day_number + col("ahead")).cast(DataType::Date);
    let used = withdrawals
        .clone()
        .cross_join(week, None)
        .group_by([col("card"), counts_on.alias("day")])
        .agg([col("amount").sum().alias("used")]);
    let keys = [col("card"), col("day")];
    Ok(withdrawals.join(used, &keys, &keys, JoinType::Left.into()))
}

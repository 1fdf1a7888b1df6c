// Weekly limit used
//
// A `RANGE` frame picks rows by value, not by position. Each withdrawal
// counts towards seven days, so copy it to those days and sum by day. The
// work grows with the rows, where joining a card's rows to each other grows
// with their square. With Polars' `rolling_window_by` feature, which this
// course leaves off, `rolling_sum_by` is made for such frames.

use polars::prelude::*;

/// Each withdrawal, with the amount `used` in the seven days to its day.
pub fn weekly_limit_used(withdrawals: LazyFrame) -> PolarsResult<LazyFrame> {
    let day_number = col("day").cast(DataType::Int32);
    let week = df!("ahead" => [0, 1, 2, 3, 4, 5, 6])?.lazy();
    let counts_on = (day_number + col("ahead")).cast(DataType::Date);
    let used = withdrawals
        .clone()
        .cross_join(week, None)
        .group_by([col("card"), counts_on.alias("day")])
        .agg([col("amount").sum().alias("used")]);
    let keys = [col("card"), col("day")];
    Ok(withdrawals.join(used, &keys, &keys, JoinType::Left.into()))
}

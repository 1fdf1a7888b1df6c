// Running balance
//
// Two windows do what Spark's one does. The first accumulates row by row.
// The second hands the day's last total to every payment of that day, which
// is Spark's default frame: all rows up to and including the ties.

use polars::prelude::*;
use shared::recipes::running_sum;

/// Each payment, with its account's `balance` at the end of that day.
pub fn running_balance(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    // `running_sum` is `cum_sum` with the total carried past a null.
    let so_far = running_sum(col("amount")).over([col("account")])?;
    let end_of_day = col("balance").last().over(["account", "day"])?;
    Ok(payments
        .sort(["day"], Default::default())
        .with_column(so_far.alias("balance"))
        .with_column(end_of_day))
}

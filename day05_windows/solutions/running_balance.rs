// Running balance
//
// Spark's default frame includes every payment up to the end of the current
// day. Polars needs two windows for that. The first adds up the payments row
// by row. The second gives every payment of a day that day's last total.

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

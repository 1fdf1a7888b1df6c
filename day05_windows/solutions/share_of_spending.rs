// Share of spending
//
// `over` puts the account's total beside each of its rows, so no join is
// needed. `true_div` keeps the fraction, as Spark does. Dividing by 0 would
// give infinity or NaN in Polars, so the `when` gives null there, like
// `try_divide`.

use polars::prelude::*;

/// Each row, with its `share` of the account's total.
pub fn share_of_spending(spending: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().over(["account"])?;
    let share = when(total.clone().neq(0))
        .then(col("amount").true_div(total))
        .otherwise(lit(NULL));
    Ok(spending.with_column(share.alias("share")))
}

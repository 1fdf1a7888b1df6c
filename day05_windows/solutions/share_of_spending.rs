// Share of spending
//
// `over` puts the account's total beside each of its rows, with no join.
// Spark always divides as floats, so cast first. A float divided by 0 is
// infinite or NaN in Polars, where `try_divide` gives null.

use polars::prelude::*;

/// Each row, with its `share` of the account's total.
pub fn share_of_spending(spending: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().over(["account"])?;
    let share = when(total.clone().neq(0))
        .then(col("amount").cast(DataType::Float64) / total)
        .otherwise(lit(NULL));
    Ok(spending.with_column(share.alias("share")))
}

// Net new accounts
//
// Counts are unsigned in Polars, so 1 - 3 wraps around to 4,294,967,294.
// Spark's are signed. The cast must come before the subtraction: afterwards
// it only widens the wrong number.

use polars::prelude::*;

/// One row for each branch, with its `growth`.
pub fn net_new_accounts(events: LazyFrame) -> PolarsResult<LazyFrame> {
    let count =
        |event| col("event").eq(lit(event)).sum().cast(DataType::Int64);
    let growth = count("opened") - count("closed");
    Ok(events.group_by(["branch"]).agg([growth.alias("growth")]))
}

// Net new accounts
//
// A count in Polars is unsigned, so 1 - 3 wraps around to 4,294,967,294.
// Spark's counts are signed. Each count is cast before the subtraction,
// because a cast afterwards would only convert the wrong number.
//
// `count` is a closure, like a Python lambda. It builds the same expression
// for either event.

use polars::prelude::*;

/// One row for each branch, with its `growth`.
pub fn net_new_accounts(events: LazyFrame) -> PolarsResult<LazyFrame> {
    let count =
        |event| col("event").eq(lit(event)).sum().cast(DataType::Int64);
    let growth = count("opened") - count("closed");
    Ok(events.group_by(["branch"]).agg([growth.alias("growth")]))
}

// Net new accounts
//
// Each row says that a branch `opened`, `closed` or `renamed` an account, or
// has a null event. Report each branch's `growth`: accounts opened minus
// accounts closed. A colleague's port passed its test, then credited a
// shrinking branch with four billion new accounts. Write one that is right.
//
// In Spark:
//
//     opened = F.count_if(F.col("event") == "opened")
//     closed = F.count_if(F.col("event") == "closed")
//     return events.groupBy("branch").agg((opened - closed).alias("growth"))
//
// The port that looks right, and is not:
//
//     let count = |event| col("event").eq(lit(event)).sum();
//     let growth = count("opened") - count("closed");
//     Ok(events.group_by(["branch"]).agg([growth.alias("growth")]))
//
// events (String, String):
//
//     branch   event
//     Harbour  opened
//     Harbour  opened
//     Harbour  closed
//     Market   opened
//     Market   closed
//
// Expected, in any order (String, Int64):
//
//     branch   growth
//     Harbour  1
//     Market   0
//
// Check: cargo course check net_new_accounts
// Hint:  cargo course hint net_new_accounts

use polars::prelude::*;

/// One row for each branch, with its `growth`.
pub fn net_new_accounts(events: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

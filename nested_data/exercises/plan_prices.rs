// Plan prices
//
// Add the `cents` that each account pays. The plan `free` costs 0, `solo`
// costs 999, and `family` costs 1599. For any other plan, give null.
//
// In Spark:
//
//     prices = {"free": 0, "solo": 999, "family": 1599}
//     by_plan = F.create_map(
//         [F.lit(x) for pair in prices.items() for x in pair]
//     )
//     return accounts.withColumn("cents", F.element_at(by_plan, F.col("plan")))
//
// accounts (Int64, String):
//
//     account  plan
//     1        solo
//     2        free
//     3        family
//
// Expected, in any order (Int64, String, Int32):
//
//     account  plan    cents
//     1        solo    999
//     2        free    0
//     3        family  1599
//
// Check: cargo course check plan_prices
// Hint:  cargo course hint plan_prices

use polars::prelude::*;

/// Every account, with `cents` at the end.
pub fn plan_prices(accounts: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

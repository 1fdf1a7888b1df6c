// Contract renewals
//
// A contract runs for a number of `months`, from 1 to 60, from the day on
// which it was `signed`. Give three dates for each customer. `renews` is that
// many months after the signing. `billed` is the last day of the month in
// which it renews. `notice` is 14 days before it renews.
//
// In Spark:
//
//     renews = F.add_months("signed", "months")
//     return contracts.select(
//         "customer",
//         renews.alias("renews"),
//         F.last_day(renews).alias("billed"),
//         F.date_sub(renews, 14).alias("notice"),
//     )
//
// contracts (String, Datetime in UTC, Int64):
//
//     customer  signed                months
//     Ana       2024-01-15T10:30:00Z  12
//     Ben       2024-03-05T16:00:00Z  3
//
// Expected, in any order (String, Date, Date, Date):
//
//     customer  renews      billed      notice
//     Ana       2025-01-15  2025-01-31  2025-01-01
//     Ben       2024-06-05  2024-06-30  2024-05-22
//
// Check: cargo course check contract_renewals
// Hint:  cargo course hint contract_renewals

use polars::prelude::*;

/// `customer`, `renews`, `billed` and `notice`.
pub fn contract_renewals(contracts: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

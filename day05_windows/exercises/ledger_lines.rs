// Ledger lines
//
// The ledger shows an account's `balance` after every single payment.
// Payments are booked by day, and within a day by `id`, which is unique. A
// null amount leaves the balance as it was, and the balance is null until the
// first known amount. The rows arrive in any order.
//
// In Spark:
//
//     so_far = (
//         Window.partitionBy("account")
//         .orderBy("day", "id")
//         .rowsBetween(Window.unboundedPreceding, Window.currentRow)
//     )
//     return payments.withColumn("balance", F.sum("amount").over(so_far))
//
// payments (Int64, String, Date, Int64):
//
//     id  account  day         amount
//     1   A        2024-03-01  100
//     2   B        2024-03-01  50
//     3   A        2024-03-04  -30
//     4   A        2024-03-04  -20
//
// Expected, in any order (Int64, String, Date, Int64, Int64):
//
//     id  account  day         amount  balance
//     1   A        2024-03-01  100     100
//     2   B        2024-03-01  50      50
//     3   A        2024-03-04  -30     70
//     4   A        2024-03-04  -20     50
//
// Check: cargo course check ledger_lines
// Hint:  cargo course hint ledger_lines

use polars::prelude::*;

/// Each payment, with its account's `balance` just after it.
pub fn ledger_lines(payments: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

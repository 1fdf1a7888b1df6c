// Current address
//
// The bank logs every change of address. Keep each customer's latest row,
// whole, even if its city is null. Of two on one day, the higher `id` wins;
// ids are unique. A row with no date came from the old system, and is older
// than any with a date. The port below sends some letters to old homes.
//
// In Spark:
//
//     latest_first = Window.partitionBy("customer").orderBy(
//         F.desc("moved"), F.desc("id")
//     )
//     return (
//         addresses.withColumn("n", F.row_number().over(latest_first))
//         .filter(F.col("n") == 1)
//         .drop("n")
//     )
//
// The port that looks right, and is not:
//
//     let latest_first =
//         SortMultipleOptions::default().with_order_descending(true);
//     Ok(addresses
//         .sort(["moved", "id"], latest_first)
//         .unique_stable(Some(cols(["customer"])), UniqueKeepStrategy::First))
//
// addresses (Int64, String, Date, String):
//
//     id  customer  moved       city
//     1   Ana       2021-05-01  Leeds
//     2   Ben       2022-01-15  York
//     3   Ana       2023-09-30  Bath
//
// Expected, in any order (Int64, String, Date, String):
//
//     id  customer  moved       city
//     2   Ben       2022-01-15  York
//     3   Ana       2023-09-30  Bath
//
// Check: cargo course check current_address
// Hint:  cargo course hint current_address

use polars::prelude::*;

/// The latest row of each customer.
pub fn current_address(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

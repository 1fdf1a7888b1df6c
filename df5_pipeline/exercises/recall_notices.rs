// Recall notices
//
// A few bikes have been recalled. For each trip on one, and each of its
// faults, a notice goes to every phone listed for the rider, or by post if
// there is none. Count the `notices` for each fault. The port below was tuned
// by dropping the join to `phones`, which gives the result no column.
//
// The plan: `recalls` is tiny and rules out nearly every trip. Return one
// lazy query, with no `collect`, that joins `trips` to `recalls` before any
// other table.
//
// In Spark:
//
//     notices = trips.join(phones, "rider", "left").join(recalls, "bike")
//     return notices.groupBy("fault").agg(F.count("*").alias("notices"))
//
// The port that looks right, and is not:
//
//     Ok(trips
//         .inner_join(recalls, "bike", "bike")
//         .group_by(["fault"])
//         .agg([len().alias("notices")]))
//
// trips (Int64, String, String):
//
//     trip  bike  rider
//     1     E1    Ana
//     2     E2    Ben
//     3     E1    Cleo
//     4     E3    Ben
//
// phones (String, String):
//
//     rider  phone
//     Ana    555-0101
//     Ben    555-0102
//
// recalls (String, String):
//
//     bike  fault
//     E1    brakes
//     E3    fork
//
// Expected, in any order (String, Int64):
//
//     fault   notices
//     brakes  2
//     fork    1
//
// Check: cargo course check recall_notices
// Hint:  cargo course hint recall_notices

use polars::prelude::*;

/// One row for each `fault` that needs any, with its `notices`.
pub fn recall_notices(
    trips: LazyFrame,
    phones: LazyFrame,
    recalls: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

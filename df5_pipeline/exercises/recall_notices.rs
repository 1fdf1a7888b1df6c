// Recall notices
//
// A few bikes have been recalled, each for one or more faults. Every trip on
// such a bike causes notices about each fault: one to every phone that is
// listed for the rider, or one by post if the rider has no phone. Count the
// `notices` for each fault. The port below saves time by dropping the join to
// `phones`, since the result has no column from that table. Its counts are
// too low.
//
// Your plan is checked too. `recalls` is tiny, and rules out nearly every
// trip. Return one lazy query, with no `collect`, that joins `trips` to
// `recalls` before any other table.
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

/// One row for each `fault` that causes notices, with its `notices`.
pub fn recall_notices(
    trips: LazyFrame,
    phones: LazyFrame,
    recalls: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}

// Hours overdue
//
// `late` is how many minutes late a bike came back. It is negative if the
// bike was early. Split it into whole `hours` and the `minutes` left over.
// Both keep the sign of `late`, so -75 is -1 hour and -15 minutes. If `late`
// is null, both are null.
//
// In Spark:
//
//     return returns.withColumns(
//         {"hours": F.expr("late div 60"), "minutes": F.col("late") % 60}
//     )
//
// The port that looks right, and is not:
//
//     Ok(returns.with_columns([
//         (col("late") / lit(60)).alias("hours"),
//         (col("late") % lit(60)).alias("minutes"),
//     ]))
//
// returns (Int64, Int64):
//
//     ride  late
//     1     135
//     2     59
//     3     60
//
// Expected, in any order (Int64, Int64, Int64, Int64):
//
//     ride  late  hours  minutes
//     1     135   2      15
//     2     59    0      59
//     3     60    1      0
//
// Check: cargo course check hours_overdue
// Hint:  cargo course hint hours_overdue

use polars::prelude::*;

/// Each return, with `late` split into `hours` and `minutes`.
pub fn hours_overdue(returns: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

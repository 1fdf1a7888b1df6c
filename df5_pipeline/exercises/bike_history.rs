// One bike's history
//
// Bike E7 came back damaged. List its trips from week 10 on. Some docks write
// the code in lower case, so put `bike` in capitals. The port below does that
// in a Rust function. Someone added the flag `PREDICATE_PUSHDOWN` to speed it
// up, and since then it has been losing trips.
//
// Your plan is checked too. Return one lazy query, with no `collect`, whose
// scan already drops every trip before week 10. You may keep the `map` or
// replace it.
//
// In Spark:
//
//     tidy = trips.withColumn("bike", F.upper("bike"))
//     return tidy.filter((F.col("bike") == "E7") & (F.col("week") >= 10))
//
// The port that looks right, and is not:
//
//     let tidy = |mut batch: DataFrame| {
//         let capitals = batch["bike"].str()?.to_uppercase();
//         batch.with_column(capitals.into_column())?;
//         Ok(batch)
//     };
//     Ok(trips
//         .map(tidy, OptFlags::PREDICATE_PUSHDOWN, None, None)
//         .filter(col("bike").eq(lit("E7")).and(col("week").gt_eq(10))))
//
// trips (Int64, String, Int64):
//
//     trip  bike  week
//     1     e7    9
//     2     E7    10
//     3     e2    10
//     4     E7    12
//
// Expected, in any order (Int64, String, Int64):
//
//     trip  bike  week
//     2     E7    10
//     4     E7    12
//
// Check: cargo course check bike_history
// Hint:  cargo course hint bike_history

use polars::prelude::*;

/// The trips of bike E7 from week 10 on, with `bike` in capitals.
pub fn bike_history(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

// A bike's rating over time
//
// A bike goes to the workshop when its rating slips. Beside each ride, show
// the `average` of the stars that the bike has had up to and including that
// ride. `ride` is a number that rises with time. It is unique, and is never
// null. A ride that was not rated has null stars and does not count, so the
// average is null until the bike's first rating.
//
// The port below runs with no error, but its averages are wrong. Correct it,
// in SQL.
//
// In Spark:
//
//     ratings.createOrReplaceTempView("ratings")
//     return ratings.sparkSession.sql("""
//         SELECT *, AVG(stars) OVER (
//             PARTITION BY bike ORDER BY ride) AS average
//         FROM ratings
//     """)
//
// The port that looks right, and is not:
//
//     let mut context = SQLContext::new();
//     context.register("ratings", ratings);
//     context.execute(
//         "SELECT *, AVG(stars) OVER (
//              PARTITION BY bike ORDER BY ride) AS average
//          FROM ratings",
//     )
//
// ratings (Int64, Int64, Int64):
//
//     bike  ride  stars
//     11    1     5
//     12    2     4
//     11    3     4
//     11    4     3
//
// Expected, in any order (Int64, Int64, Int64, Float64):
//
//     bike  ride  stars  average
//     11    1     5      5.0
//     11    3     4      4.5
//     11    4     3      4.0
//     12    2     4      4.0
//
// Check: cargo course check bike_rating_trend
// Hint:  cargo course hint bike_rating_trend

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each ride, with its bike's `average` stars so far.
pub fn bike_rating_trend(ratings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

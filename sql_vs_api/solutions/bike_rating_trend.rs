// A bike's rating over time
//
// Polars SQL gives `AVG` the whole partition, whatever the `ORDER BY`. It
// does accumulate `SUM` and `COUNT`, and both skip nulls, so their quotient
// is Spark's average. Before the first rating the sum is null, and so is the
// quotient. `/` in SQL gives a float, as Spark's does.
//
// The window is written twice on purpose: over a named `WINDOW`, `COUNT` also
// takes the whole partition.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each ride, with its bike's `average` stars so far.
pub fn bike_rating_trend(ratings: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ratings", ratings);
    context.execute(
        "SELECT *,
             SUM(stars) OVER (PARTITION BY bike ORDER BY ride)
             / COUNT(stars) OVER (PARTITION BY bike ORDER BY ride)
             AS average
         FROM ratings",
    )
}

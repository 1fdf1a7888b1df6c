// A bike's rating over time
//
// Polars SQL gives `AVG` the whole partition, whatever the `ORDER BY` says.
// `SUM` and `COUNT` do follow the order, and both skip nulls, so one divided
// by the other is Spark's average. Before the first rating the sum is null,
// and so is the average. In SQL, `/` gives a float, as it does in Spark.
//
// The window is written twice on purpose. Over a named `WINDOW`, `COUNT`
// would also take the whole partition.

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

// Service queue
//
// Spark sorts null as the smallest value, and Polars SQL sorts it as the
// largest. With a `LIMIT`, that changes which rows come back, and not only
// their order. `NULLS FIRST` means the same in both engines, so this query
// also runs in Spark.

use polars::prelude::*;
use polars::sql::SQLContext;

/// The three bikes to service next, the most overdue first.
pub fn service_queue(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("bikes", bikes);
    context.execute(
        "SELECT bike, serviced_on FROM bikes
         ORDER BY serviced_on NULLS FIRST, bike LIMIT 3",
    )
}

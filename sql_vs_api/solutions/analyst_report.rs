// An analyst's report
//
// A view is only a name for a lazy frame. So the Rust steps and the analyst's
// SQL become one plan, and the optimiser sees all of it. The left join keeps
// every ride.
//
// `report` is a whole query from a colleague, so it is run as it is. Never
// paste a customer's text into a query: the exercise `station_search` shows
// what to do instead.

use polars::prelude::*;
use polars::sql::SQLContext;

/// The result of the SQL text `report`, run over the view `trips`.
pub fn analyst_report(
    rides: LazyFrame,
    stations: LazyFrame,
    report: &str,
) -> PolarsResult<LazyFrame> {
    let trips = rides
        .left_join(stations, col("station"), col("station"))
        .with_columns([
            col("zone").fill_null(lit("street")),
            col("minutes").gt(45).alias("late"),
        ]);
    let mut context = SQLContext::new();
    context.register("trips", trips);
    context.execute(report)
}

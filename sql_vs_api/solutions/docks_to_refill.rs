// Docks to refill
//
// `register` gives a frame a name, as `createOrReplaceTempView` does.
// `execute` turns the SQL into a lazy frame, and nothing runs until that is
// collected. `WHERE` drops a row whose test is null, as `filter` does, so a
// station with an unknown zone is left out.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each central `station` that is short of bikes, and its `empty_docks`.
pub fn docks_to_refill(stations: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("stations", stations);
    context.execute(
        "SELECT station, docks - bikes AS empty_docks FROM stations
         WHERE zone = 'centre' AND bikes < 3",
    )
}

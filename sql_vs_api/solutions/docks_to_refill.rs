// Docks to refill
//
// `register` gives a frame a name, as `createOrReplaceTempView` does, and
// `execute` turns the text into a lazy frame. Nothing runs until it is
// collected. `WHERE` drops a row whose test is null, as `filter` does.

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

// Night audit
//
// Spark's `USING` gives a full join one key column, filled from whichever
// side has the row. Polars SQL keeps both, so `COALESCE` does the merging.
// Either key alone would lose the names that only the other list has.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each `station` of either list, with its `expected` and `found` bikes.
pub fn night_audit(
    booked: LazyFrame,
    counted: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("booked", booked);
    context.register("counted", counted);
    context.execute(
        "SELECT COALESCE(booked.station, counted.station) AS station,
                expected, found
         FROM booked FULL JOIN counted USING (station)",
    )
}

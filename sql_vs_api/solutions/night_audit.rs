// Night audit
//
// After a full join with `USING`, Spark has one key column, filled from
// whichever table has the row. Polars SQL keeps the key of each table, so
// `COALESCE` merges them. Either key alone would be null for a station that
// is only in the other table.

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

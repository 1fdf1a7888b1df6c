// Depot stock by the hour
//
// Spark's default frame includes every row that ties on `hour`, but Polars
// SQL stops at the current row. `hourly` has one row for each depot and hour,
// so nothing ties there, and the two engines agree.
//
// The join then gives each hour's stock to all the moves of that hour. It
// would drop a move with a null depot or hour, but the task has none.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each move, with its depot's `stock` at the end of that hour.
pub fn depot_stock_by_hour(moves: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("moves", moves);
    context.execute(
        "WITH hourly AS (
             SELECT depot, hour, SUM(bikes) AS net FROM moves
             GROUP BY depot, hour),
         closing AS (
             SELECT depot, hour, SUM(net) OVER (
                 PARTITION BY depot ORDER BY hour) AS stock
             FROM hourly)
         SELECT depot, hour, bikes, stock
         FROM moves JOIN closing USING (depot, hour)",
    )
}

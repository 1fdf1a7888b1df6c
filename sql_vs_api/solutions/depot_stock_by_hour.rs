// Depot stock by the hour
//
// Spark's default frame takes in every row that ties on the order key, and
// Polars SQL stops at the current row. With one row for each depot and hour
// nothing ties, so the two agree. The join then hands each hour's stock to
// all of its moves. That is safe because neither key is null: a join would
// drop such a row.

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

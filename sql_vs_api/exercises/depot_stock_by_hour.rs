// Depot stock by the hour
//
// Vans bring bikes to a depot (a positive `bikes`) and take them away (a
// negative one). The log records only the hour of each move. Beside each
// move, show the depot's `stock` at the end of that hour, so that all the
// moves of one hour show the same number. Depots start empty, and no value is
// null.
//
// The port below is right until two vans call in the same hour. Correct it,
// in SQL.
//
// In Spark:
//
//     moves.createOrReplaceTempView("moves")
//     return moves.sparkSession.sql("""
//         SELECT *, SUM(bikes) OVER (
//             PARTITION BY depot ORDER BY hour) AS stock
//         FROM moves
//     """)
//
// The port that looks right, and is not:
//
//     let mut context = SQLContext::new();
//     context.register("moves", moves);
//     context.execute(
//         "SELECT *, SUM(bikes) OVER (
//              PARTITION BY depot ORDER BY hour) AS stock
//          FROM moves",
//     )
//
// moves (String, Int64, Int64):
//
//     depot  hour  bikes
//     East   6     20
//     West   6     8
//     East   7     -5
//     East   9     3
//
// Expected, in any order (String, Int64, Int64, Int64):
//
//     depot  hour  bikes  stock
//     East   6     20     20
//     East   7     -5     15
//     East   9     3      18
//     West   6     8      8
//
// Check: cargo course check depot_stock_by_hour
// Hint:  cargo course hint depot_stock_by_hour

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each move, with its depot's `stock` at the end of that hour.
pub fn depot_stock_by_hour(moves: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

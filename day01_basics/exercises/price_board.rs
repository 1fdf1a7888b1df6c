// Price board
//
// You run a bike hire shop. The board by the door shows each bike's `model`,
// then its `rate` under the heading `pence_per_hour`. It has one line for
// every bike, even if two lines look alike or a rate is missing.
//
// In Spark:
//
//     return bikes.select("model", F.col("rate").alias("pence_per_hour"))
//
// bikes (Int64, Int64, String):
//
//     bike  rate  model
//     1     300   city
//     2     650   cargo
//     3     500   tandem
//
// Expected, in any order (String, Int64):
//
//     model   pence_per_hour
//     cargo   650
//     city    300
//     tandem  500
//
// Check: cargo course check price_board
// Hint:  cargo course hint price_board

use polars::prelude::*;

/// The `model` and `pence_per_hour` of every bike.
pub fn price_board(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}

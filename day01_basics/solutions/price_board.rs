// Price board
//
// `select` keeps only the expressions listed, in that order, and never adds
// or drops a row. `alias` names a result, as it does in Spark.

use polars::prelude::*;

/// The `model` and `pence_per_hour` of every bike.
pub fn price_board(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(bikes.select([col("model"), col("rate").alias("pence_per_hour")]))
}

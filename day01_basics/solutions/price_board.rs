// Price board
//
// `select` keeps only the columns that you list, in that order. It never adds
// or drops a row. `alias` gives a column a new name, as it does in Spark.

use polars::prelude::*;

/// The `model` and `pence_per_hour` of every bike.
pub fn price_board(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(bikes.select([col("model"), col("rate").alias("pence_per_hour")]))
}

// Plays by device
//
// A pivot is one filtered aggregate for each name, so an empty cell is a sum
// of nothing. Naming the devices keeps the query lazy, and spares Spark a job
// too.

use polars::frame::PivotColumnNaming;
use polars::prelude::*;

/// `listener`, `phone`, `web` and `car`.
pub fn plays_by_device(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = when(element().count().gt(0))
        .then(element().sum())
        .otherwise(lit(NULL));
    Ok(plays.pivot(
        cols(["device"]),
        Arc::new(df!("device" => ["phone", "web", "car"])?),
        cols(["listener"]),
        cols(["seconds"]),
        total,
        false,
        "_".into(),
        PivotColumnNaming::Auto,
    ))
}

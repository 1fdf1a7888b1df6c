// Plays by device
//
// The first four arguments of `pivot` are the pivot column, its values, the
// group key, and the column to aggregate. The `false` is `maintain_order`,
// since the rows may come in any order. An empty cell is a sum of no values,
// which is 0 in Polars, so `total` gives null when the count is 0.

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

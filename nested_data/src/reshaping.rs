//! Values into columns.

use polars::frame::PivotColumnNaming;
use polars::prelude::*;

/// A cell with no rows is the aggregate of nothing. In Polars that sum is 0.
pub fn pivot_with_zeros(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    by_track(plays, element().sum())
}

/// A lazy frame knows its columns before it reads a row, so `pivot` must be told
/// them. Spark, if not told, runs a job to find them. Here that job is yours:
/// `unique`, `sort` and `collect`.
pub fn pivot(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = when(element().count().gt(0))
        .then(element().sum())
        .otherwise(lit(NULL));
    by_track(plays, total)
}

fn by_track(plays: LazyFrame, cell: Expr) -> PolarsResult<LazyFrame> {
    Ok(plays.pivot(
        cols(["track"]), // names the columns
        Arc::new(df!("track" => ["Tide", "Ember"])?), // which of them
        cols(["listener"]), // one row for each
        cols(["seconds"]), // is `element()`
        cell,
        true, // keep the order of the rows
        "_".into(),
        PivotColumnNaming::Auto,
    ))
}

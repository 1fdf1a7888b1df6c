//! Values into columns.

use polars::frame::PivotColumnNaming;
use polars::prelude::*;

/// `pivot` takes eight arguments, which `by_track` names. `cell` is the
/// aggregate, and in it `element()` stands for the seconds that belong in one
/// cell. Ben never played Tide, so that cell is a sum of no values. In Polars
/// that is 0, and in Spark it is null.
pub fn pivot_with_zeros(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    by_track(plays, element().sum())
}

/// Total each listener's seconds, with one column for each track.
///
/// `count` counts the values that are not null, so the `when` gives null for
/// a cell that has none.
///
/// You must list the new columns, because a lazy frame has to know its schema
/// before it reads a row. If you do not list them in Spark, it runs an extra
/// job to find them. In Polars, run that query yourself, with `unique`,
/// `sort` and `collect`.
///
/// `Arc::new` wraps the list in the shared pointer that `pivot` asks for. The
/// last argument needs `use polars::frame::PivotColumnNaming;`.
pub fn pivot(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = when(element().count().gt(0))
        .then(element().sum())
        .otherwise(lit(NULL));
    by_track(plays, total)
}

fn by_track(plays: LazyFrame, cell: Expr) -> PolarsResult<LazyFrame> {
    let new_columns = df!("track" => ["Tide", "Ember"])?;
    let maintain_order = true;
    Ok(plays.pivot(
        cols(["track"]),       // Spark's pivot column,
        Arc::new(new_columns), // and its list of values.
        cols(["listener"]),    // Spark's groupBy.
        cols(["seconds"]),     // The column to aggregate.
        cell,
        maintain_order,
        "_".into(), // Joins the parts of a name, if there are several.
        PivotColumnNaming::Auto,
    ))
}

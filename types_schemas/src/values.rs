//! Getting values out of a table and into Rust, and when there is no need to.

use polars::prelude::*;

/// Bring the distinct origins into Rust as strings, and build a new table
/// from them. One origin starts with a space, so it sorts first.
///
/// `collect` runs the query and gives a `DataFrame`, and `rows["origin"]` is
/// one of its columns. `str()?` says that you expect text there, and fails if
/// the column has another type. For numbers, write `i64()?` or `f64()?`.
///
/// `iter()` gives each value as an `Option`, which is `None` for a null.
/// `flatten()` skips those and unwraps the rest. `height` is the number of
/// rows, and `df!` is `createDataFrame`.
pub fn driver(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let origins =
        col("origin").drop_nulls().unique().sort(Default::default());
    let rows = lots.select([origins]).collect()?;
    let mut names = Vec::new();
    for origin in rows["origin"].str()?.iter().flatten() {
        names.push(origin);
    }
    let summary = df!(
        "origins" => [rows.height() as i64],
        "names" => [names.join(" and ")],
    )?;
    Ok(summary.lazy())
}

/// Keep the lots that are smaller than the largest one.
///
/// Spark does not allow an aggregate in a filter, so its code collects the
/// maximum and puts it back with `lit`. In Polars an aggregate such as `max`,
/// `mean` or `len()` works inside `filter` and `with_column`. It is computed
/// over the whole table, and every row sees that one value.
pub fn no_collect(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(lots.filter(col("bags").lt(col("bags").max())))
}

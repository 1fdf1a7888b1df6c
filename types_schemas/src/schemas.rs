//! Code that is built from the schema, or from values in the table.

use polars::prelude::*;

/// `collect_schema` is `df.schema`, and reads no rows. It needs `mut`, because
/// the frame remembers the answer. Where Spark code calls `withColumn` in a
/// loop, build the expressions in the loop and apply them once.
pub fn each_column(mut lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut trimmed = Vec::new();
    for (name, dtype) in lots.collect_schema()?.iter() {
        if dtype.is_string() {
            trimmed.push(col(name.clone()).str().strip_chars(lit(" ")));
        }
    }
    Ok(lots.with_columns(trimmed))
}

/// Every expression in one `with_columns` reads the frame as it was before. A
/// new name is not found, and a replaced one silently has its old values.
pub fn all_at_once(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(lots.with_columns([
        col("bags").abs(),
        (col("bags") * lit(60)).alias("kilos"),
    ]))
}

/// Where one step needs another's result, make two calls. They cost nothing
/// more: the optimiser merges what it can.
pub fn in_stages(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(lots
        .with_column(col("bags").abs())
        .with_column((col("bags") * lit(60)).alias("kilos")))
}

/// `collect` gives a `DataFrame`, and `rows["name"]` one of its columns. `str`,
/// `i64`, `u32` or `f64` says which type you expect, and fails if it is another.
/// Then `get` gives one value and `iter` all of them, each an `Option`. `df!`
/// goes the other way.
pub fn driver(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let origins =
        col("origin").drop_nulls().unique().sort(Default::default());
    let rows = lots.select([origins]).collect()?;
    let names: Vec<&str> = rows["origin"].str()?.iter().flatten().collect();
    let summary = df!(
        "origins" => [rows.height() as i64],
        "names" => [names.join(" and ")],
    )?;
    Ok(summary.lazy())
}

// Shelf labels
//
// Spark's `lpad` and `rpad` give exactly the length that you ask for. Polars
// only pads, so `head` cuts what is too long. The `false` in `concat_str` is
// `ignore_nulls`, so one null part makes the whole label null, as in Spark's
// `concat`.

use polars::prelude::*;

/// One column, `label`.
pub fn shelf_labels(shelves: LazyFrame) -> PolarsResult<LazyFrame> {
    let depot = col("depot").str().to_uppercase().str().pad_end(lit(4), '.');
    let shelf =
        col("shelf").cast(DataType::String).str().pad_start(lit(3), '0');
    let parts = [depot.str().head(lit(4)), shelf.str().head(lit(3))];
    Ok(shelves.select([concat_str(parts, "-", false).alias("label")]))
}

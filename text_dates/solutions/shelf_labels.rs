// Shelf labels
//
// `lpad` and `rpad` give exactly that many characters. Polars only pads, so
// `head` does the cutting. Both keep the start of the text.

use polars::prelude::*;

/// One column, `label`.
pub fn shelf_labels(shelves: LazyFrame) -> PolarsResult<LazyFrame> {
    let depot = col("depot").str().to_uppercase().str().pad_end(lit(4), '.');
    let shelf =
        col("shelf").cast(DataType::String).str().pad_start(lit(3), '0');
    let parts = [depot.str().head(lit(4)), shelf.str().head(lit(3))];
    Ok(shelves.select([concat_str(parts, "-", false).alias("label")]))
}

// Blank to null
//
// The selector stands for every text column, so Polars makes one copy of the
// `when` for each, and no loop is needed. A `when` takes the name of its
// first `then`, so each copy replaces its own column.

use polars::prelude::*;

/// The same table, with its text cleaned.
pub fn blank_to_null(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let texts = dtype_col(&DataType::String).as_selector().as_expr();
    let text = texts.str().strip_chars(lit(" "));
    let is_known =
        text.clone().neq(lit("")).and(text.clone().neq(lit("n/a")));
    Ok(manifest
        .with_columns([when(is_known).then(text).otherwise(lit(NULL))]))
}

// Blank to null
//
// One expression is built for each text column, and all run in a single step.
// A `when` takes the name of its first `then`, so each replaces its own
// column.

use polars::prelude::*;

/// The same table, with its text cleaned.
pub fn blank_to_null(mut manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut cleaned = Vec::new();
    for (name, dtype) in manifest.collect_schema()?.iter() {
        if dtype.is_string() {
            let text = || col(name.clone()).str().strip_chars(lit(" "));
            let is_known = text().neq(lit("")).and(text().neq(lit("n/a")));
            cleaned.push(when(is_known).then(text()).otherwise(lit(NULL)));
        }
    }
    Ok(manifest.with_columns(cleaned))
}

// Missing values
//
// Spark's version collects a row and builds a new frame from it. Here each
// column gets an aggregate, and `unpivot` turns that one row on its side, so
// the query stays lazy.

use polars::prelude::*;

/// `column` and `missing`, one row for each column.
pub fn missing_values(mut manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut counts = Vec::new();
    for (name, dtype) in manifest.collect_schema()?.iter() {
        let mut gap = col(name.clone()).is_null();
        if dtype.is_float() {
            gap = gap.or(col(name.clone()).is_nan());
        }
        counts.push(gap.sum());
    }
    Ok(manifest.select(counts).unpivot(UnpivotArgsDSL {
        on: None,
        index: empty(),
        variable_name: Some("column".into()),
        value_name: Some("missing".into()),
    }))
}

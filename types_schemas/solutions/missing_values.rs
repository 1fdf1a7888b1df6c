// Missing values
//
// The first selector turns NaN into null in the float columns, and the second
// counts the nulls in every column. That gives one row, and `unpivot` turns
// each of its columns into a row. Spark's version collects the counts and
// builds a new frame, but this query stays lazy.

use polars::prelude::*;

/// `column` and `missing`, one row for each column.
pub fn missing_values(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let floats = DataTypeSelector::Float.as_selector().as_expr();
    let counts = manifest
        .with_columns([floats.fill_nan(lit(NULL))])
        .select([all().as_expr().is_null().sum()]);
    Ok(counts.unpivot(UnpivotArgsDSL {
        on: None,
        index: empty(),
        variable_name: Some("column".into()),
        value_name: Some("missing".into()),
    }))
}

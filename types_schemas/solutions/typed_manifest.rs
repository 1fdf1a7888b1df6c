// Typed manifest
//
// `cast` already gives null for what does not fit, once the text is trimmed.
// The words for true and false are Spark's own, so they are spelled out.

use polars::prelude::*;

/// `bags` and `organic`, in their types.
pub fn typed_manifest(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = |name| col(name).str().strip_chars(lit(" \t\r\n"));
    let is =
        |words: &str| trimmed("organic").str().contains(lit(words), true);
    let organic = when(is("(?i)^(t|true|y|yes|1)$"))
        .then(true)
        .when(is("(?i)^(f|false|n|no|0)$"))
        .then(false)
        .otherwise(lit(NULL));
    Ok(manifest.select([
        trimmed("bags").cast(DataType::Int64),
        organic.alias("organic"),
    ]))
}

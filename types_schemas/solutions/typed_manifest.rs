// Typed manifest
//
// Once the white space is gone, `cast` gives null for text that is not an
// integer, as `try_cast` does. Polars has no cast from text to a boolean, so
// the patterns list the words that Spark accepts, and `(?i)` ignores their
// case. The `true` in `contains` is `strict`, which makes an invalid pattern
// an error.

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

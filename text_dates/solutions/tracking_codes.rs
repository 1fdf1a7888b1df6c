// Tracking codes
//
// `extract` gives null when nothing matches, where Spark gives empty text, so
// `fill_null` replaces it. A null note must stay null, which is why the fill
// is inside a `when`. The pattern says `[0-9]` because Polars' `\d` would
// also match the digits of other scripts.

use polars::prelude::*;

/// Each note's `id`, and the first tracking `code` in it.
pub fn tracking_codes(notes: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("note").str().extract(lit("[A-Z]{2}[0-9]{4}"), 0);
    let code = when(col("note").is_not_null())
        .then(found.fill_null(lit("")))
        .otherwise(lit(NULL));
    Ok(notes.select([col("id"), code.alias("code")]))
}

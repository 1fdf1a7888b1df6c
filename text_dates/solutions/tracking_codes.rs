// Tracking codes
//
// `extract` gives null where Spark gives empty text. A null note must stay
// null, so the fill applies only where there is a note. Java's `\d` is
// `[0-9]`.

use polars::prelude::*;

/// Each note's `id`, and the first tracking `code` in it.
pub fn tracking_codes(notes: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("note").str().extract(lit("[A-Z]{2}[0-9]{4}"), 0);
    let code = when(col("note").is_not_null())
        .then(found.fill_null(lit("")))
        .otherwise(lit(NULL));
    Ok(notes.select([col("id"), code.alias("code")]))
}

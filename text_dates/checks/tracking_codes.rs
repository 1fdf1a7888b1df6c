use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null for no match",
            "Regular expressions",
            "When nothing matches, extract gives null, and Spark gives \
             empty text. Fill those nulls with lit(\"\").",
            |inputs| null_for_no_match(inputs.table("notes")?),
        )
        .mistake(
            "every null filled",
            "Regular expressions",
            "A null note must give a null code. Fill with empty text only \
             when the note is not null.",
            |inputs| every_null_filled(inputs.table("notes")?),
        )
        .mistake(
            "any digits",
            "Regular expressions",
            "In Polars, \\d also matches the digits of other scripts, such \
             as Arabic. In Spark it matches only 0 to 9, so write [0-9].",
            |inputs| any_digits(inputs.table("notes")?),
        )
}

fn null_for_no_match(notes: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("note").str().extract(lit("[A-Z]{2}[0-9]{4}"), 0);
    let code =
        when(col("note").is_not_null()).then(found).otherwise(lit(NULL));
    Ok(notes.select([col("id"), code.alias("code")]))
}

fn every_null_filled(notes: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("note").str().extract(lit("[A-Z]{2}[0-9]{4}"), 0);
    let code = when(col("note").is_not_null())
        .then(found.fill_null(lit("")))
        .otherwise(lit(""));
    Ok(notes.select([col("id"), code.alias("code")]))
}

fn any_digits(notes: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("note").str().extract(lit(r"[A-Z]{2}\d{4}"), 0);
    let code = when(col("note").is_not_null())
        .then(found.fill_null(lit("")))
        .otherwise(lit(NULL));
    Ok(notes.select([col("id"), code.alias("code")]))
}

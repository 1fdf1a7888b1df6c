use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the first match only",
            "Regular expressions",
            "replace changes one match. Spark's regexp_replace is \
             replace_all.",
            |inputs| the_first_match_only(inputs.table("recipients")?),
        )
        .mistake(
            "any digits",
            "Regular expressions",
            "In Rust \\D keeps the digits of every script. Java's is \
             [^0-9].",
            |inputs| any_digits(inputs.table("recipients")?),
        )
}

fn the_first_match_only(recipients: LazyFrame) -> PolarsResult<LazyFrame> {
    let digits = col("phone").str().replace(lit("[^0-9]"), lit(""), false);
    let length = col("phone").str().len_chars();
    Ok(recipients.with_column(digits).filter(length.is_between(
        9,
        12,
        ClosedInterval::Both,
    )))
}

fn any_digits(recipients: LazyFrame) -> PolarsResult<LazyFrame> {
    let digits = col("phone").str().replace_all(lit(r"\D"), lit(""), false);
    let length = col("phone").str().len_chars();
    Ok(recipients.with_column(digits).filter(length.is_between(
        9,
        12,
        ClosedInterval::Both,
    )))
}

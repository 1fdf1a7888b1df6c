use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the first match only",
            "Regular expressions",
            "replace changes only the first match in each value. To change \
             them all, as regexp_replace does, use replace_all.",
            |inputs| the_first_match_only(inputs.table("recipients")?),
        )
        .mistake(
            "any digits",
            "Regular expressions",
            "In Polars, \\D leaves the digits of other scripts in place, \
             such as Arabic. Spark removes them, so write [^0-9].",
            |inputs| any_digits(inputs.table("recipients")?),
        )
        .mistake(
            "a pattern read as plain text",
            "Regular expressions",
            "Nothing was removed from the numbers. The last argument of \
             replace_all is literal, and with true it looks for the \
             pattern as plain text. Pass false for a regular expression.",
            |inputs| a_pattern_as_plain_text(inputs.table("recipients")?),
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

fn a_pattern_as_plain_text(recipients: LazyFrame) -> PolarsResult<LazyFrame> {
    let digits = col("phone").str().replace_all(lit("[^0-9]"), lit(""), true);
    let length = col("phone").str().len_chars();
    Ok(recipients.with_column(digits).filter(length.is_between(
        9,
        12,
        ClosedInterval::Both,
    )))
}

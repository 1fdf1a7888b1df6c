// Phone digits
//
// `replace_all` changes every match, as `regexp_replace` does. Its `false` is
// `literal`, so the pattern is a regular expression. That pattern is
// `[^0-9]`, because Polars' `\D` would leave the digits of other scripts in
// place. The filter comes after `with_column`, so it measures the cleaned
// number.

use polars::prelude::*;

/// `name` and the cleaned `phone`, for the numbers that can be dialled.
pub fn phone_digits(recipients: LazyFrame) -> PolarsResult<LazyFrame> {
    let digits =
        col("phone").str().replace_all(lit("[^0-9]"), lit(""), false);
    let length = col("phone").str().len_chars();
    Ok(recipients.with_column(digits).filter(length.is_between(
        9,
        12,
        ClosedInterval::Both,
    )))
}

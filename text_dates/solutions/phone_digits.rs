// Phone digits
//
// Spark replaces every match, which is `replace_all`. Rust's `\D` would keep
// the digits of other scripts.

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

// Valid postcodes
//
// Polars' regular expressions have no look-ahead, so `(?!00)` becomes a
// second test. Both tests give null for a null postcode, and so does their
// `and`. The `true` in `contains` is `strict`, which makes an invalid pattern
// an error.

use polars::prelude::*;

/// Every address, with `valid` at the end.
pub fn valid_postcodes(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    let five_digits = col("postcode").str().contains(lit("^[0-9]{5}$"), true);
    let reserved = col("postcode").str().starts_with(lit("00"));
    Ok(addresses.with_column(five_digits.and(reserved.not()).alias("valid")))
}

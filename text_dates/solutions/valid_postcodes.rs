// Valid postcodes
//
// Rust's regular expressions run in linear time, and pay for that with
// look-around. A look-ahead at the start is simply a second test.

use polars::prelude::*;

/// Every address, with `valid` at the end.
pub fn valid_postcodes(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    let five_digits = col("postcode").str().contains(lit("^[0-9]{5}$"), true);
    let reserved = col("postcode").str().starts_with(lit("00"));
    Ok(addresses.with_column(five_digits.and(reserved.not()).alias("valid")))
}

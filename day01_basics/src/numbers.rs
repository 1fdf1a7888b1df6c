//! Casts, and integer arithmetic below zero.

use polars::prelude::*;

/// In `wallets`, `topup` is text that somebody typed. This step casts it to
/// an integer, and casts `cents` to a float.
///
/// Spark trims the text first, and stops with an error if it is still not a
/// number. In Polars, `strip_chars` trims the characters that you list, here
/// spaces, tabs and line ends. `strict_cast` then stops on text such as
/// `ten`. All the functions on text come after `.str()`.
///
/// `with_columns` takes several expressions. These have no `alias`, so each
/// replaces the column that it was computed from.
pub fn cast_text(wallets: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = col("topup").str().strip_chars(lit(" \t\r\n"));
    Ok(wallets.with_columns([
        trimmed.strict_cast(DataType::Int64),
        col("cents").cast(DataType::Float64),
    ]))
}

/// `cast` gives null, with no error, for any text that it cannot read. In the
/// table below, Ana typed a space before her 75, so her top-up is lost.
pub fn plain_cast(wallets: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(wallets.with_columns([
        col("topup").cast(DataType::Int64),
        col("cents").cast(DataType::Float64),
    ]))
}

/// This step finds the cents that are left over after the whole euros. The
/// two engines disagree when the number is negative.
///
/// Spark and Polars agree on positive numbers. So take the remainder of
/// `abs()`, the value without its sign, and then put the minus sign back.
/// To port Spark's `div`, write the same code with `/` in place of `%`.
///
/// In Rust, a variable that holds an expression or a frame can be used only
/// once. `size` is needed twice, so the first use takes a `clone()`.
pub fn remainder(wallets: LazyFrame) -> PolarsResult<LazyFrame> {
    let size = col("cents").abs() % lit(100);
    let change = when(col("cents").lt(0)).then(-size.clone()).otherwise(size);
    Ok(wallets.select([col("owner"), col("cents"), change.alias("change")]))
}

/// Polars rounds an integer division down: -250 / 100 is -3, which leaves 50.
/// Spark rounds towards zero: `-250 div 100` is -2, which leaves -50.
pub fn plain_remainder(wallets: LazyFrame) -> PolarsResult<LazyFrame> {
    let change = col("cents") % lit(100);
    Ok(wallets.select([col("owner"), col("cents"), change.alias("change")]))
}

//! Casts from text, with ANSI mode on and off.

use polars::prelude::*;

/// Polars' `cast` is Spark's `try_cast`: a value that does not fit becomes
/// null. But Spark ignores spaces, tabs and line ends around the text, and
/// Polars does not. The second value here is " 60 ".
pub fn casts_as_they_come(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(quotes.with_column(col("kilos").cast(DataType::Int64).alias("whole")))
}

/// Read text as an integer, with null for text that is not one.
///
/// Strip the white space first, and `cast` gives Spark's answer. `trimmed`
/// belongs to this lesson and not to Polars, so copy it into an exercise that
/// needs it. In both engines "12.5" is not an integer. To fail on such text,
/// as Spark's `cast` does with ANSI mode on, use `strict_cast`.
pub fn casts(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let whole = trimmed("kilos").cast(DataType::Int64);
    Ok(quotes.with_column(whole.alias("whole")))
}

/// The column without the spaces, tabs and line ends that Spark's casts
/// ignore.
pub fn trimmed(name: &str) -> Expr {
    col(name).str().strip_chars(lit(" \t\r\n"))
}

/// Polars has no cast from text to a boolean, so this fails whatever the text
/// is.
pub fn booleans_by_cast(customs: LazyFrame) -> PolarsResult<LazyFrame> {
    let flag = col("cleared").cast(DataType::Boolean);
    Ok(customs.with_column(flag.alias("flag")))
}

/// Read text as a boolean, with null for text that is not one.
///
/// Spark accepts five words for true and five for false, in upper or lower
/// case, so the code tests for those words. `(?i)` makes a pattern ignore
/// case.
pub fn booleans(customs: LazyFrame) -> PolarsResult<LazyFrame> {
    let word = trimmed("cleared");
    let strict = true;
    let yes = lit("(?i)^(t|true|y|yes|1)$");
    let no = lit("(?i)^(f|false|n|no|0)$");
    let flag = when(word.clone().str().contains(yes, strict))
        .then(lit(true))
        .when(word.str().contains(no, strict))
        .then(lit(false))
        .otherwise(lit(NULL));
    Ok(customs.with_column(flag.alias("flag")))
}

/// With ANSI mode off, Spark's `cast` gives null for bad text, as Polars'
/// does. But it also accepts a fraction and cuts it off, so "0.5" becomes 0.
pub fn ansi_off_by_cast(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let whole = trimmed("kilos").cast(DataType::Int64);
    Ok(quotes.with_column(whole.alias("whole")))
}

/// Port a cast from a job that ran with ANSI mode off, which is the default
/// in Spark 3.
///
/// The pattern removes a final point and the digits after it. Do not cast to
/// a float and then to an integer: that accepts "1e2", which Spark does not,
/// and it changes the last digits of a very long number.
///
/// With ANSI mode off, Spark also gives null for a division by zero. Polars'
/// `true_div` gives infinity, so put it inside a `when` that tests the
/// divisor.
pub fn ansi_off(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let fraction = lit(r"\.[0-9]*$");
    let literal = false;
    let cut = trimmed("kilos").str().replace_all(fraction, lit(""), literal);
    Ok(quotes.with_column(cut.cast(DataType::Int64).alias("whole")))
}

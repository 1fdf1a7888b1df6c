//! Regular expressions: extracting, replacing, matching and splitting.

use polars::prelude::*;

/// `extract` is `regexp_extract`. It takes a pattern and the number of a
/// group, where 0 is the whole match. `r"..."` is a raw string, as in Python.
/// But when nothing matches, Polars gives null and Spark gives empty text.
pub fn extract_or_null(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let number = col("code").str().extract(lit(r"(\d+)"), 1);
    Ok(parcels.with_column(number.alias("number")))
}

/// Take the number out of each parcel's code, with a regular expression.
///
/// `fill_null` turns "no match" into empty text. A null code would become
/// empty text too, but Spark gives null for it. So the `when` fills only the
/// rows that have a code.
///
/// The pattern has changed too. In Spark, `\d` matches only 0 to 9. In Polars
/// it also matches the digits of other scripts, such as Arabic. To keep
/// Spark's meaning, write `[0-9]` for `\d`, `[^0-9]` for `\D`, `[[:word:]]`
/// for `\w` and `[[:space:]]` for `\s`.
pub fn extract(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("code").str().extract(lit("([0-9]+)"), 1);
    let number = when(col("code").is_not_null())
        .then(found.fill_null(lit("")))
        .otherwise(lit(NULL));
    Ok(parcels.with_column(number.alias("number")))
}

/// `replace` takes a pattern, the new text, and `literal`, which says whether
/// the pattern is plain text. It changes only the first match in each value,
/// and Spark changes them all.
pub fn replace_once(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let literal = false;
    let masked = col("code").str().replace(lit("[A-Z]"), lit("*"), literal);
    Ok(parcels.with_column(masked.alias("masked")))
}

/// Hide the letters of each code, and make a file name from the code.
///
/// `replace_all` is `regexp_replace` when its last argument, `literal`, is
/// `false`. With `true` it looks for plain text, so `[A-Z]` would match only
/// those five characters. To port a short `translate`, call it with `true`
/// once for each character, as the code does for the dash.
///
/// `to_lowercase` is `lower`. It returns an ordinary expression, so write
/// `str()` again before the next text function.
pub fn replacing(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let masked = col("code").str().replace_all(lit("[A-Z]"), lit("*"), false);
    let lower = col("code").str().to_lowercase();
    let file = lower.str().replace_all(lit("-"), lit("_"), true);
    Ok(parcels.with_columns([masked.alias("masked"), file.alias("file")]))
}

/// `contains` is `rlike`: it always takes a regular expression. Its second
/// argument is `strict`: with `true`, an invalid pattern is an error. This
/// pattern is invalid in Polars, whose regular expressions have no look-ahead
/// such as `(?!ST)`, no look-behind and no back-references.
pub fn match_ahead(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let strict = true;
    let priority = col("code").str().contains(lit("^(?!ST)[A-Z]+-"), strict);
    Ok(parcels.with_column(priority.alias("priority")))
}

/// Test each code in three ways: with `rlike`, with `like`, and by its
/// length.
///
/// The look-ahead has become a second test: the code matches the rest of the
/// pattern, and does not start with ST. `not()` is Spark's `~`.
///
/// Polars has no `like`, so write its pattern as a regular expression. Put
/// `^` at the start and `$` at the end, and write `.` for `_` and `.*` for
/// `%`. `(?s)` lets `.` match a line end too. In Polars, `$` matches only at
/// the very end of the text, so write it for Spark's `\z` too.
///
/// `len_chars` is `length`. `ClosedInterval::Both` makes `is_between` include
/// both 5 and 6, as `between` does.
pub fn matching(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let strict = true;
    let has_prefix = col("code").str().contains(lit("^[A-Z]+-"), strict);
    let is_standard = col("code").str().starts_with(lit("ST"));
    let express = col("code").str().contains(lit("(?s)^E.-.*$"), strict);
    let length = col("code").str().len_chars();
    Ok(parcels.with_columns([
        has_prefix.and(is_standard.not()).alias("priority"),
        express.alias("express"),
        length.is_between(5, 6, ClosedInterval::Both).alias("fits"),
    ]))
}

/// Polars' `split` takes its separator as plain text. No route contains the
/// pattern itself as text, so nothing is split.
pub fn split_on_text(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops = col("route").str().split(lit(" *[,>] *"));
    Ok(parcels.with_column(stops.alias("stops")))
}

/// Split each route into its stops, at a comma or a `>`.
///
/// Spark's `split` takes a regular expression, so write `split_regex` for it
/// in Polars. As in `contains`, `strict` makes an invalid pattern an error.
/// The result is a list, which is Polars' name for an array.
pub fn split(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let strict = true;
    let stops = col("route").str().split_regex(lit(" *[,>] *"), strict);
    Ok(parcels.with_column(stops.alias("stops")))
}

/// Read the first stop, the last stop and the length of each split route.
///
/// Functions on lists come after `list()`, as those on text come after
/// `str()`. `list().len()` is `size`. The separator here is plain text, so
/// `split` is enough.
pub fn list_ends(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops = col("route").str().split(lit(", "));
    Ok(parcels.select([
        stops.clone().list().first().alias("origin"),
        stops.clone().list().last().alias("destination"),
        (stops.list().len() - lit(1)).alias("legs"),
    ]))
}

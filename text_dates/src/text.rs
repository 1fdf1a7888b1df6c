//! Regular expressions, and cutting text to size.

use polars::prelude::*;

/// Where nothing matches, `extract` gives null and Spark gives empty text.
pub fn extract_or_null(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let number = col("code").str().extract(lit(r"(\d+)"), 1);
    Ok(parcels.with_column(number.alias("number")))
}

/// `extract` takes a pattern and the number of a group, as Spark does. In
/// Java `\d`, `\w` and `\s` mean ASCII alone, and in Rust any script. Write
/// `[0-9]`, `[[:word:]]` and `[[:space:]]` to keep Java's meaning.
pub fn extract(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let found = col("code").str().extract(lit("([0-9]+)"), 1);
    let number = when(col("code").is_not_null())
        .then(found.fill_null(lit("")))
        .otherwise(lit(NULL));
    Ok(parcels.with_column(number.alias("number")))
}

/// `split` looks for that very text, and does not find it.
pub fn split_on_text(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops = col("route").str().split(lit(" *[,>] *"));
    Ok(parcels.with_column(stops.alias("stops")))
}

/// Spark's `split` takes a pattern, so its twin is `split_regex`. The `true`
/// makes a bad pattern an error. The result is a list, which has `len`,
/// `first`, `last` and `get` under `list()`.
pub fn split(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops = col("route").str().split_regex(lit(" *[,>] *"), true);
    Ok(parcels.with_column(stops.alias("stops")))
}

/// Spark also cuts text that is too long, and counts positions from 1.
pub fn pad_only(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(parcels.with_columns([
        col("code").str().pad_start(lit(6), '.').alias("label"),
        col("code").str().slice(lit(1), lit(2)).alias("service"),
    ]))
}

/// `pad_start` and `pad_end` are `lpad` and `rpad`. `slice` is `substring`,
/// and `head` keeps the first characters.
pub fn pad(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let padded = col("code").str().pad_start(lit(6), '.');
    Ok(parcels.with_columns([
        padded.str().head(lit(6)).alias("label"),
        col("code").str().slice(lit(0), lit(2)).alias("service"),
    ]))
}

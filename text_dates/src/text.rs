//! Cutting text to size, and putting it together.

use polars::prelude::*;

/// `pad_start` is `lpad`, and `slice` is `substring`. The padding is one
/// character, which Rust writes in single quotes. Two things differ from
/// Spark. Spark's `lpad` also cuts text that is too long, and `pad_start`
/// does not. And Spark counts positions from 1, where Polars counts from 0.
pub fn pad_only(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(parcels.with_columns([
        col("code").str().pad_start(lit(6), '.').alias("label"),
        col("code").str().slice(lit(1), lit(2)).alias("service"),
    ]))
}

/// Make a label of exactly six characters from each code, and take the code's
/// first two letters.
///
/// `head(lit(6))` keeps the first six characters, which does the cutting.
/// `slice` takes a position and a length, and the position is one less than
/// Spark's.
pub fn pad(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let padded = col("code").str().pad_start(lit(6), '.');
    Ok(parcels.with_columns([
        padded.str().head(lit(6)).alias("label"),
        col("code").str().slice(lit(0), lit(2)).alias("service"),
    ]))
}

/// `concat_str` takes the parts, a separator and `ignore_nulls`. With `true`
/// it leaves a null part out, which is what Spark's `concat_ws` does. Spark's
/// `concat` gives null if any part is null.
pub fn concatenate_known(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let depot = col("depot").str().to_uppercase().str().pad_end(lit(7), '.');
    let ignore_nulls = true;
    let line = concat_str([depot, col("at")], " ", ignore_nulls);
    Ok(scans.select([line.alias("line")]))
}

/// Join a scan's depot and its time into one line of text.
///
/// With `ignore_nulls` set to `false`, `concat_str` is Spark's `concat`.
/// `to_uppercase` is `upper`, and `pad_end` followed by `head` is `rpad`.
///
/// Spark turns a number into text when a text function needs it. In Polars,
/// write `cast(DataType::String)` before you call `str()` on a number.
pub fn concatenate(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let depot = col("depot").str().to_uppercase().str().pad_end(lit(7), '.');
    let parts = [depot.str().head(lit(7)), col("at")];
    let ignore_nulls = false;
    Ok(scans.select([concat_str(parts, " ", ignore_nulls).alias("line")]))
}

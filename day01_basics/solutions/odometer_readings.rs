// Odometer readings
//
// Spark's `cast` trims the text and fails on what is still not a number. In
// Polars those are two steps: `strip_chars` with a null strips white space,
// and `strict_cast` fails. Plain `cast` is like Spark's `try_cast`.

use polars::prelude::*;

/// The readings, with `km` as a 64-bit integer.
pub fn odometer_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let km =
        col("km").str().strip_chars(lit(NULL)).strict_cast(DataType::Int64);
    Ok(readings.with_column(km))
}

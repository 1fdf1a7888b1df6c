// Odometer readings
//
// Spark's `cast` trims the text, and then fails if it is not a number. In
// Polars these are two steps: `strip_chars` trims, and `strict_cast` fails.
// Plain `cast` would give null for a bad number.
//
// The characters to trim are listed: space, tab and the two line ends.
// `strip_chars(lit(NULL))` would also trim a no-break space, which Spark
// refuses.

use polars::prelude::*;

/// The readings, with `km` as a 64-bit integer.
pub fn odometer_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = col("km").str().strip_chars(lit(" \t\r\n"));
    Ok(readings.with_column(trimmed.strict_cast(DataType::Int64)))
}

// Odometer readings
//
// Spark's `cast` trims the text and fails on what is still not a number. In
// Polars those are two steps: `strip_chars`, then `strict_cast`. Plain `cast`
// would give null for a bad number. The characters are named because
// `strip_chars(lit(NULL))` also strips a no-break space, which Spark refuses.

use polars::prelude::*;

/// The readings, with `km` as a 64-bit integer.
pub fn odometer_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = col("km").str().strip_chars(lit(" \t\r\n"));
    Ok(readings.with_column(trimmed.strict_cast(DataType::Int64)))
}

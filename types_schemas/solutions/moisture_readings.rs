// Moisture readings
//
// Spark's `max` counts NaN as the largest number, which `nan_max` does too.
// Spark's `fillna` fills both NaN and null, which takes two calls in Polars.
// The `sum` of a boolean column is the number of true values, so it ports
// `count_if`.

use polars::prelude::*;

/// `lot`, `peak`, `jams` and `typical`.
pub fn moisture_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(readings.group_by(["lot"]).agg([
        col("moisture").nan_max().alias("peak"),
        col("moisture").is_nan().sum().alias("jams"),
        col("moisture").fill_nan(11).fill_null(11).mean().alias("typical"),
    ]))
}

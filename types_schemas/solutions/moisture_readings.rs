// Moisture readings
//
// Spark's `fillna` takes NaN for missing, while its `max` takes it for the
// largest number. Polars makes you say each.

use polars::prelude::*;

/// `lot`, `peak`, `jams` and `typical`.
pub fn moisture_readings(readings: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(readings.group_by(["lot"]).agg([
        col("moisture").nan_max().alias("peak"),
        col("moisture").is_nan().sum().alias("jams"),
        col("moisture").fill_nan(11).fill_null(11).mean().alias("typical"),
    ]))
}

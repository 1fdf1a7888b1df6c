// Trial days
//
// `sequence` includes its end and `int_ranges` does not, so the offsets run
// from 0 up to `days`. A trial with no start would still have offsets, so it
// is dropped first.

use polars::prelude::*;

/// `day` and `trials`, for the days that have any.
pub fn trial_days(trials: LazyFrame) -> PolarsResult<LazyFrame> {
    let offsets = int_ranges(lit(0), col("days"), lit(1), DataType::Int64);
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let day =
        col("start").dt().offset_by(format_str("{}d", &[col("offset")])?);
    Ok(trials
        .filter(col("start").is_not_null())
        .with_column(offsets.alias("offset"))
        .explode(cols(["offset"]), inner)
        .group_by([day.alias("day")])
        .agg([len().alias("trials")]))
}

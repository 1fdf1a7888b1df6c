// Trial days
//
// `date_ranges` is `sequence` for dates, and `ClosedWindow::Both` includes
// both ends. So a trial of 3 days ends 2 days after its start. The `None` is
// the number of samples, which is an alternative to giving a step. If the
// start or the length is null, so is the list, and it explodes into no rows.

use polars::prelude::*;

/// `day` and `trials`, for the days that have any.
pub fn trial_days(trials: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = Some(col("start"));
    let offset = format_str("{}d", &[col("days") - lit(1)])?;
    let end = Some(col("start").dt().offset_by(offset));
    let step = Some(Duration::parse("1d"));
    let days = date_ranges(start, end, step, None, ClosedWindow::Both)?;
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(trials
        .select([days.alias("day")])
        .explode(cols(["day"]), inner)
        .group_by(["day"])
        .agg([len().alias("trials")]))
}

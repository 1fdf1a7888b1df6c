use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "days with no date",
        "Spreading",
        "A trial whose start is null must give no rows, as in Spark. Here \
         it is counted under a null day, so filter it out before you \
         explode.",
        |inputs| days_with_no_date(inputs.table("trials")?),
    )
.mistake("one day too many", "Spreading", "ClosedWindow::Both includes the start and the end, so a trial \
             of 3 days ends 2 days after its start. Subtract 1 from days, \
             or use ClosedWindow::Left.", |inputs| one_day_too_many(inputs.table("trials")?),)
}

fn days_with_no_date(trials: LazyFrame) -> PolarsResult<LazyFrame> {
    let offsets = int_ranges(lit(0), col("days"), lit(1), DataType::Int64);
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let day =
        col("start").dt().offset_by(format_str("{}d", &[col("offset")])?);
    Ok(trials
        .with_column(offsets.alias("offset"))
        .explode(cols(["offset"]), inner)
        .group_by([day.alias("day")])
        .agg([len().alias("trials")]))
}

fn one_day_too_many(trials: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = Some(col("start"));
    let offset = format_str("{}d", &[col("days")])?;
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

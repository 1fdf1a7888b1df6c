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

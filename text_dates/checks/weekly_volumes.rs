use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "seven days",
            "Windows of time",
            "Windows of \"7d\" are counted from 1 January 1970, so they \
             start on Thursdays. Truncate to \"1w\" to start on Monday.",
            |inputs| seven_days(inputs.table("parcels")?),
        )
        .mistake(
            "a timestamp for a date",
            "Calendar arithmetic",
            "truncate keeps the type that it is given, so Monday is still a \
             timestamp. Follow it with dt().date(), which is Spark's \
             to_date.",
            |inputs| a_timestamp_for_a_date(inputs.table("parcels")?),
        )
}

fn seven_days(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let monday = col("sent").dt().truncate(lit("7d")).dt().date();
    let week = col("sent").dt().week();
    Ok(parcels
        .group_by([monday.alias("monday"), week.alias("week")])
        .agg([len().alias("count")]))
}

fn a_timestamp_for_a_date(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let monday = col("sent").dt().truncate(lit("1w"));
    let week = col("sent").dt().week();
    Ok(parcels
        .group_by([monday.alias("monday"), week.alias("week")])
        .agg([len().alias("count")]))
}

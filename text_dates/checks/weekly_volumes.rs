use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "seven days",
        "Windows of time",
        "Windows of \"7d\" are counted from 1 January 1970, so they start \
         on Thursdays. Truncate to \"1w\" to start on Monday.",
        |inputs| seven_days(inputs.table("parcels")?),
    )
}

fn seven_days(parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    let monday = col("sent").dt().truncate(lit("7d")).dt().date();
    let week = col("sent").dt().week();
    Ok(parcels
        .group_by([monday.alias("monday"), week.alias("week")])
        .agg([len().alias("count")]))
}

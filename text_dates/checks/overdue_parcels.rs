use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "whole days of 24 hours",
        "The clock",
        "datediff ignores the time of day, so 23:59 yesterday is one day \
         ago. Take dt().date() of the timestamp before you subtract.",
        |inputs| {
            whole_days_of_24_hours(
                inputs.table("parcels")?,
                inputs.get("today")?,
            )
        },
    )
}

fn whole_days_of_24_hours(
    parcels: LazyFrame,
    today: &str,
) -> PolarsResult<LazyFrame> {
    let today = lit(today).str().to_date(Default::default());
    let late = (today - col("due").dt().datetime()).dt().total_days(false);
    Ok(parcels
        .filter(col("delivered").is_null())
        .select([col("parcel"), late.alias("late")])
        .filter(col("late").gt(2)))
}

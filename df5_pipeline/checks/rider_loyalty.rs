use checker::Check;
use checker::plan::{Plan, parquet};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| {
            let later = col("week").gt(10);
            Plan::of(query)?.skips("trips", later, "after week 10")
        })
        .mistake(
            "a filter held above the window",
            "Filters",
            "Polars cannot tell that later weeks leave a minimum as it is, \
             so it gives the window every row.",
            |inputs| week_ten(inputs.table("trips")?),
        )
        .mistake(
            "the whole filter moved down",
            "Filters",
            "A window that sees only week 10 finds that everyone began in \
             week 10. It needs the earlier weeks.",
            |inputs| {
                week_ten(inputs.table("trips")?.filter(col("week").eq(10)))
            },
        )
        .mistake(
            "an early collect",
            "Collecting early",
            "No filter written after a collect can reach the scan.",
            |inputs| week_ten(inputs.table("trips")?.collect()?.lazy()),
        )
}

fn week_ten(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let since = col("week").min().over(["rider"])?;
    Ok(trips.with_column(since.alias("since")).filter(col("week").eq(10)))
}

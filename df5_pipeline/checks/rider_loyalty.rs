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
            "Polars cannot tell that later weeks never change the first \
             week, so it gives the window every row. Drop the weeks after \
             10 yourself, before the window.",
            |inputs| week_ten(inputs.table("trips")?),
        )
        .mistake(
            "the whole filter moved down",
            "Filters",
            "If the window sees only week 10, every rider seems to have \
             begun in week 10. It needs the earlier weeks too.",
            |inputs| {
                week_ten(inputs.table("trips")?.filter(col("week").eq(10)))
            },
        )
        .mistake(
            "an early collect",
            "Collecting early",
            "A filter that comes after `collect` cannot reach the scan, \
             because the file has already been read. Remove the `collect`.",
            |inputs| week_ten(inputs.table("trips")?.collect()?.lazy()),
        )
}

fn week_ten(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let since = col("week").min().over(["rider"])?;
    Ok(trips.with_column(since.alias("since")).filter(col("week").eq(10)))
}

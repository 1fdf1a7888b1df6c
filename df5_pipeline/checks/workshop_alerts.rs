use checker::plan::{Plan, parquet};
use checker::{Check, Inputs};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| {
            let plan = Plan::of(query)?;
            plan.reads_once("trips")?;
            plan.reads_once("bikes")
        })
        .mistake(
            "a join for each branch",
            "Caching",
            "A clone copies the plan, not the rows, so each branch scans \
             and joins again. Call `cache()` on the join before you clone \
             it.",
            |inputs| alerts(hires(inputs)?),
        )
        .mistake(
            "collect for cache",
            "Collecting early",
            "`collect` does share the join, but it runs at once and keeps \
             every column. Use `cache()`, which shares the join within one \
             lazy query.",
            |inputs| alerts(hires(inputs)?.collect()?.lazy()),
        )
        .mistake(
            "one alert to a trip",
            "Caching",
            "`when` stops at the first test that is true, so it gives a \
             trip one alert. A trip that is both late and flat needs two \
             rows: filter twice, and stack the results.",
            |inputs| {
                let late = col("minutes").gt(120);
                let alert = when(late.clone())
                    .then(lit("late"))
                    .otherwise(lit("flat"));
                Ok(hires(inputs)?
                    .filter(late.or(col("battery").lt(10)))
                    .select([
                        col("trip"),
                        col("depot"),
                        alert.alias("alert"),
                    ]))
            },
        )
}

fn hires(inputs: &Inputs) -> PolarsResult<LazyFrame> {
    let (trips, bikes) = (inputs.table("trips")?, inputs.table("bikes")?);
    Ok(trips.inner_join(bikes, "bike", "bike"))
}

fn alerts(hires: LazyFrame) -> PolarsResult<LazyFrame> {
    let tests =
        [("late", col("minutes").gt(120)), ("flat", col("battery").lt(10))];
    let branches = tests.map(|(name, test)| {
        let columns = [col("trip"), col("depot"), lit(name).alias("alert")];
        hires.clone().filter(test).select(columns)
    });
    concat(branches, UnionArgs::default())
}

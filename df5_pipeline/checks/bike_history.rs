use checker::Check;
use checker::plan::{Plan, parquet};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| {
            let earlier = col("week").lt(10);
            Plan::of(query)?.skips("trips", earlier, "before week 10")
        })
        .mistake(
            "bike tested before it is tidied",
            "Filters",
            "PREDICATE_PUSHDOWN lets every filter run before a `map`. So \
             `bike` is compared with E7 while it is still e7, and the trip \
             is lost.",
            |inputs| port(inputs.table("trips")?),
        )
        .mistake(
            "every filter held back",
            "Filters",
            "Without PREDICATE_PUSHDOWN no filter moves past a `map`, not \
             even the harmless one on `week`. Write that filter before the \
             `map`.",
            |inputs| {
                let tidy = |trips: DataFrame| {
                    let capitals = col("bike").str().to_uppercase();
                    trips.lazy().with_column(capitals).collect()
                };
                Ok(inputs
                    .table("trips")?
                    .map(tidy, OptFlags::empty(), None, None)
                    .filter(col("bike").eq(lit("E7")))
                    .filter(col("week").gt_eq(10)))
            },
        )
}

fn port(trips: LazyFrame) -> PolarsResult<LazyFrame> {
    let tidy = |mut batch: DataFrame| {
        let capitals = batch["bike"].str()?.to_uppercase();
        batch.with_column(capitals.into_column())?;
        Ok(batch)
    };
    Ok(trips
        .map(tidy, OptFlags::PREDICATE_PUSHDOWN, None, None)
        .filter(col("bike").eq(lit("E7")).and(col("week").gt_eq(10))))
}

use checker::Check;
use checker::plan::{Plan, parquet};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| Plan::of(query)?.joins_first("trips", "recalls"))
        .mistake(
            "the join dropped",
            "Joins",
            "The left join to `phones` adds no column that you need, but it \
             does add rows: a rider with two phones gets two notices. Keep \
             that join.",
            |inputs| port(inputs.table("trips")?, inputs.table("recalls")?),
        )
        .mistake(
            "the joins in Spark's order",
            "Joins",
            "Every trip is matched to its phones, and then nearly all of \
             those rows are thrown away. Join `recalls` first.",
            |inputs| {
                let (trips, phones) =
                    (inputs.table("trips")?, inputs.table("phones")?);
                let reachable = trips.left_join(phones, "rider", "rider");
                port(reachable, inputs.table("recalls")?)
            },
        )
}

fn port(trips: LazyFrame, recalls: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(trips
        .inner_join(recalls, "bike", "bike")
        .group_by(["fault"])
        .agg([len().alias("notices")]))
}

use checker::Check;
use checker::plan::{Plan, parquet};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| {
            Plan::of(query)?.reads_only("trips", &["station", "minutes"])
        })
        .mistake(
            "whole rows compared",
            "Columns",
            "`unique` reads every column to tell the rows apart. A repeated \
             row cannot change a maximum, so leave that step out.",
            |inputs| {
                let trips = inputs.table("trips")?;
                Ok(longest(trips.unique(None, UniqueKeepStrategy::Any)))
            },
        )
        .mistake(
            "an early collect",
            "Collecting early",
            "`collect` runs the query so far, and knows nothing of the \
             steps after it. So it reads every column. Remove it.",
            |inputs| Ok(longest(inputs.table("trips")?.collect()?.lazy())),
        )
}

fn longest(trips: LazyFrame) -> LazyFrame {
    trips.group_by(["station"]).agg([col("minutes").max().alias("longest")])
}

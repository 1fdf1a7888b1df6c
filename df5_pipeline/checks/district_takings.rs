use checker::plan::{Plan, parquet};
use checker::{Check, Inputs};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, _| {
            Plan::of(query)?.streams_past("trips", "stations")
        })
        .mistake(
            "no side named",
            "Broadcast",
            "With no `build_side`, Polars samples both tables and guesses \
             which is smaller. Set `build_side` where Spark has \
             `broadcast`.",
            |inputs| takings(inputs, None),
        )
        .mistake(
            "the large side built",
            "Broadcast",
            "The build side is the table that is held whole in memory. Name \
             the side that `stations` is on.",
            |inputs| takings(inputs, Some(JoinBuildSide::ForceLeft)),
        )
}

fn takings(
    inputs: &Inputs,
    build_side: Option<JoinBuildSide>,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs { build_side, ..JoinArgs::new(JoinType::Inner) };
    let (trips, stations) =
        (inputs.table("trips")?, inputs.table("stations")?);
    Ok(trips
        .join(stations, [col("station")], [col("station")], args)
        .group_by(["district"])
        .agg([col("fare").sum().alias("takings")]))
}

// Takings by district
//
// Polars' threads share memory, so there is nothing to broadcast. You only
// choose which side of the join is held in memory as a hash table.
// `ForceRight` chooses `stations`, and the trips are looked up in it batch by
// batch.
//
// Only the streaming engine obeys this choice, so a job should run this query
// with `collect_with_engine(Engine::Streaming)`.

use polars::prelude::*;

/// One row for each `district` that had a trip, with its `takings`.
pub fn district_takings(
    trips: LazyFrame,
    stations: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        build_side: Some(JoinBuildSide::ForceRight),
        ..JoinArgs::new(JoinType::Inner)
    };
    Ok(trips
        .join(stations, [col("station")], [col("station")], args)
        .group_by(["district"])
        .agg([col("fare").sum().alias("takings")]))
}

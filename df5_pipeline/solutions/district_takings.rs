// Takings by district
//
// Threads share memory, so there is nothing to send. What remains of a
// broadcast is the choice of hash table: `stations` is held whole, and the
// trips pass by it in batches. Only the streaming engine honours the choice,
// so run this with `collect_with_engine(Engine::Streaming)`.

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

// Wear on the fleet
//
// The sink writes the joined rows batch by batch, so they are never all in
// memory. Parquet keeps their types, and lets each report read only the
// columns that it needs.
//
// The query that we return reads the file when it is collected, so the caller
// must keep the folder until then.

use std::path::Path;

use polars::prelude::*;

/// One row for each `model` that was hired, with the minutes `ridden`.
pub fn fleet_wear(
    trips: LazyFrame,
    bikes: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = PlRefPath::try_from_path(&folder.join("hires.parquet"))?;
    // Polars' statistics can be wrong, and readers then skip rows.
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    let sink = trips.inner_join(bikes, "bike", "bike").sink(
        SinkDestination::File { target: SinkTarget::Path(path.clone()) },
        FileWriteFormat::Parquet(options.into()),
        UnifiedSinkArgs::default(),
    )?;
    // A sink is only a plan until it is collected.
    sink.collect_with_engine(Engine::Streaming)?;
    // A folder's name may hold `*` or `[`, which must not act as a pattern.
    let literal_path = ScanArgsParquet { glob: false, ..Default::default() };
    Ok(LazyFrame::scan_parquet(path, literal_path)?
        .group_by(["model"])
        .agg([col("minutes").sum().alias("ridden")]))
}

use checker::plan::{Plan, parquet};
use checker::{Check, Inputs};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .source(parquet)
        .inspect(|query, inputs| {
            let folder = inputs.get("folder").map_err(|e| e.to_string())?;
            Plan::of(query)?.resumes_from(folder)
        })
        .mistake(
            "cache for a file",
            "Spilling",
            "The query still starts from the two tables. cache has no \
             storage level, and leaves no file for another query to read.",
            |inputs| Ok(wear(hires(inputs)?.cache())),
        )
        .mistake(
            "the rows collected",
            "Spilling",
            "collect holds all its rows in memory. A scan of the file \
             reads them when they are needed.",
            |inputs| Ok(wear(hires(inputs)?.collect()?.lazy())),
        )
        .mistake(
            "a spill to CSV",
            "Spilling",
            "CSV keeps no types, so the scan guesses them, and the models \
             050 and 50 come back as one number.",
            through_csv,
        )
}

fn through_csv(inputs: &Inputs) -> PolarsResult<LazyFrame> {
    let folder: &std::path::Path = inputs.get("folder")?;
    let path = PlRefPath::try_from_path(&folder.join("hires.csv"))?;
    let sink = hires(inputs)?.sink(
        SinkDestination::File { target: SinkTarget::Path(path.clone()) },
        FileWriteFormat::Csv(Default::default()),
        UnifiedSinkArgs::default(),
    )?;
    sink.collect_with_engine(Engine::Streaming)?;
    Ok(wear(LazyCsvReader::new(path).with_glob(false).finish()?))
}

fn hires(inputs: &Inputs) -> PolarsResult<LazyFrame> {
    let (trips, bikes) = (inputs.table("trips")?, inputs.table("bikes")?);
    Ok(trips.inner_join(bikes, "bike", "bike"))
}

fn wear(hires: LazyFrame) -> LazyFrame {
    hires.group_by(["model"]).agg([col("minutes").sum().alias("ridden")])
}

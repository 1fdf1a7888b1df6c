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
            "Polars' `cache` never writes a file, so the query still starts \
             from the two tables. Use `sink`, and scan the file that it \
             writes.",
            |inputs| Ok(wear(hires(inputs)?.cache())),
        )
        .mistake(
            "the rows collected",
            "Spilling",
            "`collect` holds all the joined rows in memory. Write them with \
             `sink`, and scan the file, which is read only when the query \
             runs.",
            |inputs| Ok(wear(hires(inputs)?.collect()?.lazy())),
        )
        .mistake(
            "a spill to CSV",
            "Spilling",
            "A CSV file keeps no types, so the scan guesses them. The \
             models 050 and 50 both come back as the number 50. Write \
             Parquet.",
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

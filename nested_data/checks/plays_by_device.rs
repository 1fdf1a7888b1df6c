use checker::Check;
use polars::frame::PivotColumnNaming;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "zero for an empty cell",
        "Pivots",
        "In Polars the sum of no values is 0, and in Spark it is null. Sum \
         only when element().count() is above 0.",
        |inputs| zero_for_an_empty_cell(inputs.table("plays")?),
    )
}

fn zero_for_an_empty_cell(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(plays.pivot(
        cols(["device"]),
        Arc::new(df!("device" => ["phone", "web", "car"])?),
        cols(["listener"]),
        cols(["seconds"]),
        element().sum(),
        false,
        "_".into(),
        PivotColumnNaming::Auto,
    ))
}

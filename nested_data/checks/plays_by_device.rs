use checker::Check;
use polars::frame::PivotColumnNaming;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "zero for an empty cell",
            "Pivots",
            "In Polars the sum of no values is 0, and in Spark it is null. Sum \
             only when element().count() is above 0.",
            |inputs| zero_for_an_empty_cell(inputs.table("plays")?),
        )
        .mistake(
            "a column named in the aggregate",
            "Pivots",
            "The aggregate of a pivot cannot name a column. Write element() \
             in place of col(..) there. It stands for the seconds that \
             belong in one cell.",
            |inputs| a_named_column(inputs.table("plays")?),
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

fn a_named_column(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = when(col("seconds").count().gt(0))
        .then(col("seconds").sum())
        .otherwise(lit(NULL));
    Ok(plays.pivot(
        cols(["device"]),
        Arc::new(df!("device" => ["phone", "web", "car"])?),
        cols(["listener"]),
        cols(["seconds"]),
        total,
        false,
        "_".into(),
        PivotColumnNaming::Auto,
    ))
}

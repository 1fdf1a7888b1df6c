use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a number as text",
        "JSON in a column",
        "json_path_match always gives text, even for a number. Cast ms to \
         DataType::Int64.",
        |inputs| a_number_as_text(inputs.table("events")?),
    )
}

fn a_number_as_text(events: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |path: &str| col("body").str().json_path_match(lit(path));
    Ok(events.select([
        col("id"),
        field("$.track").alias("track"),
        field("$.position.ms").alias("ms"),
    ]))
}

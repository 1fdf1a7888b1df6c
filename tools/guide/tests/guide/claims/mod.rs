//! What the lessons say of Polars, where no step, exercise or entry of the
//! guide shows it. If one fails after an upgrade, reword its lesson.

mod day01_basics;
mod day05_windows;
mod df5_pipeline;
mod guide_page;
mod joins_unions;
mod rust_page;
mod sql_vs_api;

use anyhow::Result;
use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::SQLContext;

fn table() -> LazyFrame {
    let x = [Some(1_i64), None, Some(3)];
    df!("k" => [1_i64, 1, 2], "x" => x).unwrap().lazy()
}

fn text(values: &[&str]) -> LazyFrame {
    df!("x" => values).unwrap().lazy()
}

fn sql(query: &str) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("t", table());
    session.execute(query)
}

fn names(frame: LazyFrame) -> Result<String> {
    let rows = frame.collect()?;
    let names = rows.get_column_names().into_iter().map(|name| name.as_str());
    Ok(names.collect::<Vec<_>>().join(" "))
}

/// The cells of the column `x`, with spaces between them.
fn cells(frame: LazyFrame) -> Result<String> {
    let rows = frame.collect()?;
    let cells = rows["x"].as_materialized_series().rechunk();
    Ok(cells.iter().map(|x| x.to_string()).collect::<Vec<_>>().join(" "))
}

fn error(frame: PolarsResult<LazyFrame>) -> String {
    frame.and_then(LazyFrame::collect).unwrap_err().to_string()
}

/// Whether the plan filters before `step`. A plan reads from the bottom up.
fn filters_before(step: &str, frame: LazyFrame) -> Result<bool> {
    let plan = frame.explain(true)?;
    Ok(plan.find("FILTER").expect(&plan) > plan.find(step).expect(&plan))
}

fn identity() -> UserDefinedFunction {
    let run = |columns: &mut [Column]| Ok(columns[0].clone());
    let field = |_: &Schema, inputs: &[Field]| Ok(inputs[0].clone());
    UserDefinedFunction::new("same".into(), BaseColumnUdf::new(run, field))
}

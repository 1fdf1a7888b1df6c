//! The user's own query.

use anyhow::Result;
use polars::prelude::*;
use polars::sql::FunctionRegistry;
use shared::Views;

use crate::udf::{Registry, categorize_udf};

pub const SAMPLE: &str =
    "SELECT region, SUM(amount) AS total FROM sales GROUP BY region";

/// Any query, over every table of the course and any that you add with
/// `--input NAME=FILE`. It is Polars' own SQL, with its known bugs mended or
/// refused. If it prints no warning, every part of the query is on the list
/// of what is proven equal to Spark.
pub fn any_query(query: &str, views: Views) -> Result<LazyFrame> {
    let mut registry = Registry::default();
    registry.register("categorize_amount", categorize_udf())?;
    let plan = sql::plan(query, views, Arc::new(registry))?;
    if !shared::is_explaining() {
        plan.warnings().iter().for_each(|warning| shared::warn(warning));
    }
    Ok(plan.frame)
}

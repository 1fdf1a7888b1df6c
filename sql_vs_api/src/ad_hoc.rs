//! The user's own query.

use anyhow::Result;
use polars::prelude::*;
use polars::sql::FunctionRegistry;
use shared::Views;

use crate::udf::{Registry, categorize_udf};

pub const SAMPLE: &str =
    "SELECT region, SUM(amount) AS total FROM sales GROUP BY region";

/// Try a query of your own with `cargo run -p sql_vs_api -- sql "QUERY"`. It
/// can read the tables of the first five lessons, and any file that you add
/// with `--input NAME=FILE`.
///
/// `sql::plan` belongs to this course. It runs Polars' SQL, but first
/// corrects the differences from Spark that it can, and refuses or warns of
/// the others. If it prints no warning, every part of your query has been
/// tested against Spark. A plain `SQLContext`, such as the one in your
/// exercises, does none of this.
pub fn any_query(query: &str, views: Views) -> Result<LazyFrame> {
    let mut registry = Registry::default();
    registry.register("categorize_amount", categorize_udf())?;
    let plan = sql::plan(query, views, Arc::new(registry))?;
    if !shared::is_explaining() {
        plan.warnings().iter().for_each(|warning| shared::warn(warning));
    }
    Ok(plan.frame)
}

//! What enters each join of each form.

use polars::prelude::*;

use crate::compare::{Form, compare};
use crate::observed::forms::*;
use crate::probe::joins_in;

const OBSERVED: [(&str, Form); 7] = [
    ("classic", classic),
    ("naive", naive),
    ("cached", cached),
    ("broadcast", broadcast),
    ("partitioned", partitioned),
    ("spilled", spilled),
    ("optimized", optimized),
];

/// The rows and columns that enter each join tell the story at any size:
pub fn counts(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<String> {
    let names = OBSERVED.map(|(name, _)| name).join("\n");
    with_joins(&names, [df1, df2, df3])
}

/// `compare`, with each form's joins under its time.
pub fn times_and_counts(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<String> {
    let in_memory = |table: LazyFrame| table.collect().map(IntoLazy::lazy);
    let (df1, df2, df3) = (in_memory(df1)?, in_memory(df2)?, in_memory(df3)?);
    let times = compare(df1.clone(), df2.clone(), df3.clone())?;
    with_joins(&times, [df1, df2, df3])
}

/// Adds a form's joins under each line that starts with its name.
fn with_joins(text: &str, tables: [LazyFrame; 3]) -> PolarsResult<String> {
    let mut lines = Vec::new();
    for line in text.lines() {
        lines.push(line.to_owned());
        let named = OBSERVED.iter().find(|(name, _)| line.starts_with(name));
        if let Some((_, form)) = named {
            let [df1, df2, df3] = tables.clone();
            let joins = joins_in(|| form(df1, df2, df3)?.collect())?;
            lines.extend(joins.iter().map(|join| format!("  {join}")));
        }
    }
    Ok(lines.join("\n"))
}

//! What Spark answered, and how a Polars result stands to it.

use std::collections::BTreeMap;
use std::fs::read_to_string;

use anyhow::{Context, Result};
use catalog::{Answer, Table};
use checker::tables::{describe, to_frame, to_table};
use polars::prelude::*;
use polars::sql::SQLContext;
use serde::Deserialize;
use serde::de::DeserializeOwned;

#[derive(Deserialize)]
pub struct Recorded {
    pub tables: BTreeMap<String, Table>,
    answers: BTreeMap<String, Answer>,
}

/// `spark/NAME.toml`, and its recorded answers.
pub fn load<T: DeserializeOwned>(name: &str) -> Result<(T, Recorded)> {
    let folder = crate::root().join("tools/guide/spark");
    let entries = read_to_string(folder.join(format!("{name}.toml")))?;
    let answers =
        read_to_string(folder.join(format!("answers/{name}.json")))?;
    Ok((toml::from_str(&entries)?, serde_json::from_str(&answers)?))
}

impl Recorded {
    pub fn frame(&self, table: &str) -> Result<LazyFrame> {
        let table = self.tables.get(table).context("no such table")?;
        Ok(to_frame(table)?.lazy())
    }

    pub fn answer(&self, id: &str) -> Result<&Answer> {
        let cure = || format!("record {id} with `python3 -m oracle guide`");
        self.answers.get(id).with_context(cure)
    }
}

pub fn run(query: PolarsResult<LazyFrame>) -> Answer {
    match query.and_then(|query| to_table(&query.collect()?)) {
        Ok(table) => Answer::Table(table),
        Err(error) => {
            let text = error.to_string();
            Answer::Error { error: text.lines().next().unwrap_or("").into() }
        }
    }
}

pub fn sql(
    query: &str,
    t: LazyFrame,
    u: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("global_temp.t", t.clone());
    session.register("t", t);
    session.register("u", u);
    session.execute(query)
}

/// How Polars' answer differs from Spark's, if it does.
pub fn fault(
    polars: &Answer,
    spark: &Answer,
    ordered: bool,
) -> Option<String> {
    match (polars, spark) {
        (Answer::Table(a), Answer::Table(b)) => describe(a, b, ordered),
        (Answer::Error { .. }, Answer::Error { .. }) => None,
        (Answer::Error { error }, _) => Some(error.clone()),
        (_, Answer::Error { error }) => Some(format!("Spark fails: {error}")),
    }
}

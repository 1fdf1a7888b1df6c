//! Reads Spark's recorded answers, and compares Polars' results with them.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use anyhow::{Context, Result};
use compare::{Answer, DataSet};
use frames::{OUTPUT, lay_out, to_frame, to_table};
use polars::prelude::*;
use polars::sql::SQLContext;
use serde::de::DeserializeOwned;

/// Takes the tables `t` and `u`, and a `path`. Code that reads finds its file
/// there, and code that writes puts one there.
pub type Code = fn(LazyFrame, LazyFrame, &str) -> PolarsResult<LazyFrame>;
pub type Query<'a> =
    &'a dyn Fn(LazyFrame, LazyFrame, &str) -> PolarsResult<LazyFrame>;

/// Reads `spark/NAME.toml`.
pub fn section<T: DeserializeOwned>(name: &str) -> Result<T> {
    let path =
        crate::workspace().join(format!("tools/guide/spark/{name}.toml"));
    toml::from_str(&std::fs::read_to_string(&path)?)
        .with_context(|| format!("cannot read {}", path.display()))
}

/// Reads `spark/answers/NAME.json`.
pub fn answers(name: &str) -> Result<Vec<DataSet>> {
    let path = format!("tools/guide/spark/answers/{name}.json");
    catalog::recorded(&crate::workspace().join(path))
}

pub fn run(query: Query, data: &DataSet, file: &str) -> Answer {
    let frame = |name: &str| match data.tables.get(name) {
        Some(table) => to_frame(table).map(IntoLazy::lazy),
        None => Ok(DataFrame::empty().lazy()),
    };
    let attempt = || {
        let folder = tempfile::tempdir()?;
        lay_out(&data.files, folder.path())?;
        decode_binary_files(data, folder.path())?;
        let path = folder.path().join(OUTPUT);
        if !file.is_empty() {
            std::fs::write(&path, file)?;
        }
        let query = query(frame("t")?, frame("u")?, &path.to_string_lossy());
        to_table(&query?.collect()?)
    };
    let error = match catch_unwind(AssertUnwindSafe(attempt)) {
        Ok(Ok(table)) => return Answer::Table(table),
        Ok(Err(error)) => error.to_string(),
        Err(payload) => errors::panic_reason(&*payload).to_owned(),
    };
    Answer::Error { error: error.lines().next().unwrap_or("").into() }
}

/// A binary file that Spark wrote is recorded in hexadecimal, as `NAME.hex`.
fn decode_binary_files(data: &DataSet, folder: &Path) -> std::io::Result<()> {
    for name in data.files.keys().filter(|name| name.ends_with(".hex")) {
        let path = folder.join(name);
        let bytes = hex::decode(std::fs::read(&path)?);
        let bytes = bytes.map_err(std::io::Error::other)?;
        std::fs::write(path.with_extension(""), bytes)?;
        std::fs::remove_file(path)?;
    }
    Ok(())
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

/// Describes the first of `data` on which `query` differs from Spark.
pub fn first_fault(
    query: Query,
    data: &[&DataSet],
    ordered: bool,
) -> Option<String> {
    data.iter().find_map(|data| {
        let fault = run(query, data, "").fault(&data.answer, ordered)?;
        Some(format!("[{}]\n{}{fault}", data.name, data.shown_tables()))
    })
}

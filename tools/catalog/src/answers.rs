//! Data sets, each with the answer recorded from Spark.

use std::path::Path;

use anyhow::{Context, Result};
use compare::DataSet;
use serde::Deserialize;

use crate::exercise::Exercise;
use crate::text_file::read;

#[derive(Deserialize)]
struct Recording {
    data: Vec<DataSet>,
}

impl Exercise {
    /// The data sets that a person wrote, or all of a port's. The task shows
    /// the first.
    pub fn data_sets(&self) -> Result<Vec<DataSet>> {
        if self.is_port() {
            return self.port().map(|port| port.data);
        }
        recorded(&self.file("spark/answers/exercises", "json"))
    }

    /// The smallest first.
    pub fn generated_data_sets(&self) -> Result<Vec<DataSet>> {
        if self.is_port() {
            return Ok(Vec::new());
        }
        recorded(&self.file("spark/answers/generated/exercises", "json"))
    }
}

/// The data sets in a file that the oracle wrote.
pub fn recorded(path: &Path) -> Result<Vec<DataSet>> {
    let cure =
        || format!("record {} with `python3 -m oracle`", path.display());
    let text = read(path).with_context(cure)?;
    Ok(serde_json::from_str::<Recording>(&text).with_context(cure)?.data)
}

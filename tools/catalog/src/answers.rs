//! Data sets, each with the answer recorded from Spark.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use crate::exercise::{Exercise, read};
use crate::table::{Content, Table};

#[derive(Debug, Deserialize, Serialize)]
pub struct DataSet {
    pub name: String,
    pub tables: BTreeMap<String, Table>,
    /// Arguments that are text, not tables.
    #[serde(default)]
    pub texts: BTreeMap<String, String>,
    /// What the exercise's folder holds at the start, by path.
    #[serde(default)]
    pub files: BTreeMap<String, Content>,
    pub answer: Answer,
    /// Whether the order of the rows counts, where that is not the task's to say.
    #[serde(default)]
    pub ordered: Option<bool>,
    /// Whether it holds values from the user's sample.
    #[serde(default)]
    pub is_private: bool,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Table(Table),
    Error { error: String },
}

#[derive(Deserialize)]
struct Recording {
    data: Vec<DataSet>,
}

impl Exercise {
    /// The written ones, or all of a port's. The first is the one that the task shows.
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

//! The inputs of one run of a job, with the answer recorded from Spark.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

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
    /// Whether the order of the rows counts. With `None`, the task decides.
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

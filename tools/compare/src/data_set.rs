//! The inputs of one run of a job, with the answer recorded from Spark.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::difference::describe;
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

impl DataSet {
    /// Each table under its name, to put before a test's failure.
    pub fn shown_tables(&self) -> String {
        let shown = |(name, table)| format!("{name}:\n{table}\n\n");
        self.tables.iter().map(shown).collect()
    }
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Table(Table),
    Error { error: String },
}

impl Answer {
    /// How this differs from Spark's, if it does. Any two errors are alike.
    pub fn fault(&self, spark: &Self, ordered: bool) -> Option<String> {
        match (self, spark) {
            (Self::Table(a), Self::Table(b)) => describe(a, b, ordered),
            (Self::Error { .. }, Self::Error { .. }) => None,
            (Self::Error { error }, _) => Some(error.clone()),
            (_, Self::Error { error }) => {
                Some(format!("Spark fails here, with {error}"))
            }
        }
    }
}

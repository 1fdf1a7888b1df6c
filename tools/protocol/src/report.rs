//! What the checker tells the runner about one exercise.
//!
//! The runner names a file as the program's only argument, and the checker
//! writes JSON there. Standard output is left to the learner's code.

use std::path::Path;

use serde::{Deserialize, Serialize};

#[derive(Debug, Deserialize, PartialEq, Serialize)]
#[serde(tag = "state", rename_all = "snake_case")]
pub enum Report {
    /// Written first. If the program ends with this, the answer crashed it.
    Started,
    Judged {
        /// The learner's file as it was compiled.
        source: String,
        /// The explanation, or nothing if the exercise passed.
        failure: Option<String>,
    },
    /// The checker could not judge, say because Spark's answers are missing.
    Error { message: String },
}

/// A line of JSON that the checker prints for `cargo mutate`. A mutant is
/// reported as failed before it runs, in case it crashes or never ends.
#[derive(Deserialize, Serialize)]
pub struct MutantReport {
    pub mutant: usize,
    pub passed: bool,
}

impl MutantReport {
    pub fn print(&self) -> serde_json::Result<()> {
        serde_json::to_string(self).map(|line| println!("{line}"))
    }
}

impl Report {
    pub fn write(&self, file: &Path) -> std::io::Result<()> {
        std::fs::write(file, serde_json::to_vec(self)?)
    }

    /// Nothing if the checker never started.
    pub fn read(file: &Path) -> Option<Self> {
        serde_json::from_slice(&std::fs::read(file).ok()?).ok()
    }
}

//! What `LESSON/checks/NAME.rs` adds to the comparison with Spark's rows.

use polars::prelude::*;

use crate::inputs::{Inputs, Source};
use crate::second_run::Append;

pub(crate) type Solver = fn(&Inputs) -> PolarsResult<LazyFrame>;
type Inspector = fn(&LazyFrame, &Inputs) -> Result<(), String>;

/// An exercise's known mistakes, and its demands on the plan.
pub struct Check {
    pub(crate) mistakes: Vec<Mistake>,
    pub(crate) source: Source,
    pub(crate) inspect: Inspector,
    /// The columns that a result may have or lack.
    pub(crate) ignored: Vec<String>,
    pub(crate) append: Option<Append>,
}

pub(crate) struct Mistake {
    pub name: &'static str,
    pub explanation: &'static str,
    pub heading: &'static str,
    pub make: Solver,
}

impl Default for Check {
    fn default() -> Self {
        Self {
            mistakes: Vec::new(),
            source: |_, table, _| Ok(table.lazy()),
            inspect: |_, _| Ok(()),
            ignored: Vec::new(),
            append: None,
        }
    }
}

impl Check {
    /// A wrong answer, as code that makes it. A learner whose result is the
    /// same on every data set is given `name`, `explanation` and that
    /// `heading` of the lesson's README.
    pub fn mistake(
        mut self,
        name: &'static str,
        heading: &'static str,
        explanation: &'static str,
        make: Solver,
    ) -> Self {
        self.mistakes.push(Mistake { name, explanation, heading, make });
        self
    }

    /// How a table, given its name and an empty folder, becomes the lazy
    /// frame that the learner receives.
    pub fn source(self, source: Source) -> Self {
        Self { source, ..self }
    }

    /// Calls the function a second time, with another text for its parameter
    /// `run`. That must add the rows of `table` to `out/` once more.
    pub fn appends(self, table: &'static str, run: &'static str) -> Self {
        Self { append: Some(Append { table, run }), ..self }
    }

    /// Looks at the learner's query once it has given the right rows, and
    /// says what is wrong with how it got them.
    pub fn inspect(self, inspect: Inspector) -> Self {
        Self { inspect, ..self }
    }
}

//! Judges one function on every data set, and words the failure.

use std::thread::available_parallelism;

use anyhow::Result;
use catalog::{Exercise, Task};
use compare::DataSet;
use protocol::stack;
use rayon::ThreadPoolBuilder;
use rayon::iter::{ParallelBridge, ParallelIterator};

use crate::attempt::{Attempted, attempt};
use crate::check::{Check, Mistake};
use crate::source::{broken_rule, compared_expressions};

/// One small query keeps only one core busy, so several tables run at a time.
const MOST_THREADS: usize = 4;

/// Everything that an exercise is checked against.
pub(crate) struct Judge {
    pub exercise: Exercise,
    pub task: Task,
    /// The written data sets, then the generated ones.
    pub data: Vec<DataSet>,
    pub written: usize,
    pub check: Check,
}

pub(crate) struct Failure {
    pub text: String,
    pub mistake: Option<&'static str>,
}

impl Judge {
    pub fn new(exercise: &Exercise, check: Check) -> Result<Self> {
        let (task, mut data) = (exercise.task()?, exercise.data_sets()?);
        let written = data.len();
        data.extend(exercise.generated_data_sets()?);
        Ok(Self { exercise: exercise.clone(), task, data, written, check })
    }

    /// What is wrong with `function`, whose code is `source` and `helpers`.
    pub fn review(
        &self,
        function: Attempted,
        source: &str,
        helpers: &[String],
    ) -> Option<String> {
        let rule_fault = || {
            let name = &self.exercise.name;
            let rule = broken_rule(&self.task.rules, source, helpers, name)?;
            let says = fill(&rule.says);
            let headline = "the rows are right, but not got as the task asks";
            Some(format!("{name}: {headline}\n\n{says}\n{}", self.hint()))
        };
        let Some(Failure { text, .. }) = self.failure(function) else {
            return rule_fault();
        };
        Some(match compared_expressions(source) {
            Some(note) => format!("{text}\n\n{}", fill(&note)),
            None => text,
        })
    }

    /// The first data set on which `function` parts from Spark.
    pub fn failure(&self, function: Attempted) -> Option<Failure> {
        let (position, fault) = self.first_fault(function)?;
        let (name, data) = (&self.exercise.name, &self.data[position]);
        let mut parts = vec![fill(&match position {
            0 => format!("{name}: fails on the table in the task"),
            _ if self.exercise.is_port() && data.name == "generated" => {
                format!(
                    "{name}: passes on the table in the task, fails on this generated one"
                )
            }
            _ if position >= self.written => format!(
                "{name}: passes on the written tables, fails on this generated one"
            ),
            _ => format!(
                "{name}: passes on the table in the task, fails on \"{}\"",
                data.name
            ),
        })];
        if position > 0 {
            parts.extend(inputs(data));
        }
        parts.push(fault);
        let mistake = self.likeliest_mistake(function, position);
        parts.push(match mistake {
            Some(Mistake { name, explanation, heading, .. }) => format!(
                "{}\nRead: {}/README.md, \"{heading}\"\n{}",
                fill(&format!("Known mistake: {name}. {explanation}")),
                self.exercise.lesson,
                self.hint()
            ),
            None => self.hint(),
        });
        let mistake = mistake.map(|mistake| mistake.name);
        Some(Failure { text: parts.join("\n\n"), mistake })
    }

    pub fn first_fault(
        &self,
        function: Attempted,
    ) -> Option<(usize, String)> {
        let fault_at = |position: usize| {
            let data = &self.data[position];
            let outcome = attempt(function, data, &self.check);
            let ordered = data.ordered.unwrap_or(self.task.ordered);
            Some((position, outcome.fault(&data.answer, ordered)?))
        };
        let mut generated = self.written..self.data.len();
        (0..self.written).find_map(fault_at).or_else(|| {
            // While a thread waits for Polars, `par_iter` would start another
            // table on it, inside the first one's query. `par_bridge` does not.
            let positions = generated.clone().par_bridge();
            let all_pass = || positions.all(|at| fault_at(at).is_none());
            let cores = available_parallelism().map_or(1, usize::from);
            let pool = ThreadPoolBuilder::new()
                .num_threads(cores.min(MOST_THREADS))
                .stack_size(stack::BYTES);
            if pool.build().is_ok_and(|pool| pool.install(all_pass)) {
                return None;
            }
            // Again in order, so that the table shown is always the smallest.
            generated.find_map(fault_at)
        })
    }

    /// The known mistake that gives the same result as `function` on the
    /// `failing` data set. Of several, it agrees on the most written data sets.
    fn likeliest_mistake(
        &self,
        function: Attempted,
        failing: usize,
    ) -> Option<&Mistake> {
        let agrees = |mistake: &Mistake, data: &DataSet| {
            let [a, b] = [function, &mistake.make]
                .map(|f| attempt(f, data, &self.check));
            a.is_like(&b, &data.answer, self.task.ordered)
        };
        let scored = (self.check.mistakes.iter())
            .filter(|mistake| agrees(mistake, &self.data[failing]))
            .map(|mistake| {
                let written = self.data[..self.written].iter();
                (
                    written.filter(|data| agrees(mistake, data)).count(),
                    mistake,
                )
            });
        scored.max_by_key(|(score, _)| *score).map(|(_, mistake)| mistake)
    }

    fn hint(&self) -> String {
        format!("Hint: cargo course hint {}", self.exercise.name)
    }
}

/// A compiled file as [`Exercise::source`] would have read it.
pub(crate) fn as_text(source: &[u8]) -> String {
    String::from_utf8_lossy(source).replace("\r\n", "\n")
}

/// The data set's arguments, which the learner has not seen.
fn inputs(data: &DataSet) -> impl Iterator<Item = String> {
    let tables = data.tables.iter().map(|(name, table)| {
        format!("{name}:\n\n{}", textwrap::indent(&table.to_string(), "  "))
    });
    let texts = data.texts.iter().map(|(name, t)| format!("{name}: {t:?}"));
    let files = data.files.iter().map(|(path, content)| {
        let shown = textwrap::indent(&content.to_string(), "  ");
        format!("folder/{path}:\n\n{shown}")
    });
    tables.chain(texts).chain(files)
}

fn fill(text: &str) -> String {
    textwrap::fill(&text.trim().replace('\n', " "), 78)
}

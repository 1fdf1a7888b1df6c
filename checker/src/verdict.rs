//! Judges one function on every data set, and words the failure.

use anyhow::Result;
use catalog::{DataSet, Exercise, Task};

use crate::attempt::{Attempted, Outcome, attempt};
use crate::check::{Check, Mistake};

/// Everything that an exercise is checked against.
pub(crate) struct Judge {
    pub exercise: Exercise,
    pub task: Task,
    pub data: Vec<DataSet>,
    pub check: Check,
}

pub(crate) struct Failure {
    pub text: String,
    pub mistake: Option<&'static str>,
}

impl Judge {
    pub fn new(exercise: &Exercise, check: Check) -> Result<Self> {
        let (task, data) = (exercise.task()?, exercise.data_sets()?);
        Ok(Self { exercise: exercise.clone(), task, data, check })
    }

    /// What is wrong with `function`, whose code is `source`.
    pub fn review(
        &self,
        function: Attempted,
        source: &str,
    ) -> Option<String> {
        let broken_rule = || {
            let rule = self.task.rules.iter().find(|r| !r.allows(source))?;
            let (name, says) = (&self.exercise.name, fill(&rule.says));
            let headline = "the rows are right, but not got as the task asks";
            Some(format!("{name}: {headline}\n\n{says}\n{}", self.hint()))
        };
        self.failure(function)
            .map(|failure| failure.text)
            .or_else(broken_rule)
    }

    /// The first data set on which `function` parts from Spark.
    pub fn failure(&self, function: Attempted) -> Option<Failure> {
        let outcomes = self.outcomes(function);
        let (position, fault) =
            (0..).zip(&outcomes).find_map(|(n, outcome)| {
                Some((
                    n,
                    outcome.fault(&self.data[n].answer, self.task.ordered)?,
                ))
            })?;
        let (name, data) = (&self.exercise.name, &self.data[position]);
        let mut parts = vec![fill(&match position {
            0 => format!("{name}: fails on the table in the task"),
            _ => format!(
                "{name}: passes on the table in the task, fails on \"{}\"",
                data.name
            ),
        })];
        if position > 0 {
            parts.extend(inputs(data));
        }
        parts.push(fault);
        let mistake = self.likeliest_mistake(&outcomes, position);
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

    fn outcomes(&self, function: Attempted) -> Vec<Outcome> {
        let run = |data| attempt(function, data, &self.check);
        self.data.iter().map(run).collect()
    }

    /// Of the mistakes that give the same result on the `failing` data set,
    /// the one that does so on the most others.
    fn likeliest_mistake(
        &self,
        outcomes: &[Outcome],
        failing: usize,
    ) -> Option<&Mistake> {
        let scored = self.check.mistakes.iter().filter_map(|mistake| {
            let alike: Vec<_> = (self.outcomes(&mistake.make).iter())
                .zip(outcomes)
                .map(|(a, b)| a.is_like(b, self.task.ordered))
                .collect();
            let score = alike.iter().filter(|alike| **alike).count();
            alike[failing].then_some((score, mistake))
        });
        scored.max_by_key(|(score, _)| *score).map(|(_, mistake)| mistake)
    }

    fn hint(&self) -> String {
        format!("Hint: cargo course hint {}", self.exercise.name)
    }
}

/// The data set's arguments, which the learner has not seen.
fn inputs(data: &DataSet) -> impl Iterator<Item = String> {
    let tables = data.tables.iter().map(|(name, table)| {
        format!("{name}:\n\n{}", textwrap::indent(&table.to_string(), "  "))
    });
    let texts = data.texts.iter().map(|(name, t)| format!("{name}: {t:?}"));
    tables.chain(texts)
}

fn fill(text: &str) -> String {
    textwrap::fill(&text.trim().replace('\n', " "), 78)
}

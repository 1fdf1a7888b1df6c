//! Words the failure of an answer.

use compare::DataSet;

use crate::attempt::Attempted;
use crate::check::Mistake;
use crate::cures::cure;
use crate::habits::Habit;
use crate::judge::Judge;
use crate::source::{broken_rule, trap_in};

impl Judge {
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
            let headline =
                "the rows are right, but the task asks for another way";
            Some(format!("{name}: {headline}\n\n{says}\n{}", self.hint()))
        };
        self.failure(function, source).or_else(rule_fault)
    }

    /// The first data set on which `function` parts from Spark, and why.
    pub fn failure(
        &self,
        function: Attempted,
        source: &str,
    ) -> Option<String> {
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
        let cause = self.cause(function, source, data, &fault);
        parts.push(fault);
        parts.push(match cause {
            Some(cause) => format!("{cause}\n{}", self.hint()),
            None => self.hint(),
        });
        Some(parts.join("\n\n"))
    }

    /// The first cause that holds, the most exact first.
    fn cause(
        &self,
        function: Attempted,
        source: &str,
        failing: &DataSet,
        fault: &str,
    ) -> Option<String> {
        if let Some(note) = trap_in(source) {
            return Some(fill(&note));
        }
        let named =
            |name, why| fill(&format!("Known mistake: {name}. {why}"));
        if let Some(mistake) = self.known_mistake(function, failing) {
            let Mistake { name, explanation, heading, .. } = mistake;
            let page = format!("{}/README.md", self.exercise.lesson);
            let named = named(name, explanation);
            return Some(format!("{named}\nRead: {page}, \"{heading}\""));
        }
        if let Some(cure) = cure(fault, source, Some(failing)) {
            return Some(fill(&cure));
        }
        let Habit { name, explanation, .. } =
            self.habit(function, failing)?;
        Some(named(name, explanation))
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

pub(crate) fn fill(text: &str) -> String {
    textwrap::fill(&text.trim().replace('\n', " "), 78)
}

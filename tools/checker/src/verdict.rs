//! Words the failure of an answer.

use catalog::Exercise;
use compare::DataSet;

use crate::attempt::{Attempted, REACHED_TODO};
use crate::check::Mistake;
use crate::cures::{
    cast_for, cast_in_sql, cure, for_columns, for_filled_frame,
    for_half_alias, for_lenient_cast, for_unwanted_list,
};
use crate::judge::Judge;
use crate::second_run::SECOND_RUN;
use crate::source::{
    broken_rule, outer_join_where, trap_in, without_comments,
    wrong_date_format,
};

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
        self.failure(function, source, helpers).or_else(rule_fault)
    }

    /// The first data set on which `function` parts from Spark, and why.
    pub fn failure(
        &self,
        function: Attempted,
        source: &str,
        helpers: &[String],
    ) -> Option<String> {
        let (position, fault) = self.first_fault(function)?;
        let (name, data) = (&self.name, &self.data[position]);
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
            parts.extend(inputs(&self.exercise, data));
        } else if self.exercise.is_port() {
            parts.extend(values(&self.exercise, data));
        }
        let cause =
            self.cause(function, source, data, &fault).or_else(|| {
                let pointer =
                    || self.pointer(function, source, helpers, data);
                let is_explained =
                    fault == REACHED_TODO || fault.starts_with(SECOND_RUN);
                Some(fill(&(!is_explained).then(pointer)??))
            });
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
        let named = |name: &str, why: &str| {
            fill(&format!("Known mistake: {name}. {why}"))
        };
        let explained = |mistake: &Mistake| {
            let Mistake { name, explanation, heading, .. } = mistake;
            let page = format!("{}/README.md", self.exercise.lesson);
            let named = named(name, explanation);
            format!("{named}\nRead: {page}, \"{heading}\"")
        };
        if let Some(mistake) = self.known_mistake(function, failing) {
            return Some(explained(mistake));
        }
        if let Some(note) = wrong_date_format(source)
            .or_else(|| for_half_alias(fault, source))
        {
            return Some(fill(&note));
        }
        let is_error = ["Polars refused", "Your code panicked"]
            .iter()
            .any(|start| fault.starts_with(start));
        if is_error && let Some(cure) = cure(fault, source, Some(failing)) {
            return Some(fill(&cure));
        }
        if let Some(habit) = self.habit(function, failing)
            && let Some(explanation) = habit.explained_for(source)
        {
            return Some(named(habit.name, explanation));
        }
        if let Some(mistake) = self.one_of_its_mistakes(function, failing) {
            let more =
                "Your code has another fault too. Mend this one first.";
            return Some(format!("{}\n{more}", explained(mistake)));
        }
        let lacks_rows = fault.contains("Rows that Spark has and you lack");
        let note = outer_join_where(source).filter(|_| lacks_rows);
        let is_query =
            |text: &String| text.to_uppercase().contains("SELECT ");
        let has_own_query = without_comments(source).contains(".execute(")
            && !failing.texts.values().any(is_query);
        let for_schema = || match has_own_query {
            true => cast_in_sql(fault),
            false => for_unwanted_list(fault, source)
                .or_else(|| cast_for(fault))
                .or_else(|| for_columns(fault)),
        };
        note.or_else(|| for_filled_frame(fault, source))
            .or_else(for_schema)
            .or_else(|| for_lenient_cast(fault, source))
            .map(|cure| fill(&cure))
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
fn inputs(
    exercise: &Exercise,
    data: &DataSet,
) -> impl Iterator<Item = String> {
    let tables = data.tables.iter().map(|(name, table)| {
        format!("{name}:\n\n{}", textwrap::indent(&table.to_string(), "  "))
    });
    let texts = values(exercise, data);
    let files = data.files.iter().map(|(path, content)| {
        let shown = textwrap::indent(&content.to_string(), "  ");
        format!("folder/{path}:\n\n{shown}")
    });
    tables.chain(texts).chain(files)
}

fn values(exercise: &Exercise, data: &DataSet) -> Vec<String> {
    data.texts.iter().map(|(name, t)| exercise.shown_value(name, t)).collect()
}

/// Wraps prose, and keeps each short piece of `code` on one line.
pub(crate) fn fill(text: &str) -> String {
    let text = text.trim().replace('\n', " ");
    // No line breaks at a figure space, which is as wide as a plain one.
    const GLUE: &str = "\u{2007}";
    let glue = |(position, piece): (usize, &str)| {
        let is_code = position % 2 == 1 && piece.len() < 60;
        if is_code { piece.replace(' ', GLUE) } else { piece.to_owned() }
    };
    let glued = Vec::from_iter(text.split('`').enumerate().map(glue));
    let options = textwrap::Options::new(78)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&glued.join("`"), options).replace(GLUE, " ")
}

//! Something to try, for a failure whose cause the check has not found.

use catalog::Lesson;
use compare::{Answer, DataSet};

use crate::attempt::{Attempted, attempt};
use crate::judge::Judge;
use crate::source::Comparison;
use crate::two_faults::wrong_columns;

const MOST_CALLS: usize = 2;

/// Words of a data set's name that say nothing about its case.
const FILLERS: &str = "that than with without table task generated have only";

impl Judge {
    /// A port has no model solution to point to.
    pub fn pointer(
        &self,
        function: Attempted,
        source: &str,
        helpers: &[String],
        failing: &DataSet,
    ) -> Option<String> {
        let model = self.exercise.solution().ok()?;
        let outcome = attempt(function, failing, &self.check);
        let columns = match (outcome.table(), &failing.answer) {
            (Some(yours), Answer::Table(spark)) => {
                wrong_columns(yours, spark)
            }
            _ => Vec::new(),
        };
        let tables = failing.tables.values();
        let inputs = Vec::from_iter(
            tables.flat_map(|t| &t.columns).map(String::as_str),
        );
        let differences = |code: &Comparison| match (
            self.calls_to_try(code),
            code.other_argument(&inputs),
        ) {
            (Some(calls), Some(argument)) => {
                Some(format!("{argument} {calls}"))
            }
            (calls, argument) => calls.or(argument),
        };
        let code = Comparison::of(&model, &columns, source, helpers)?;
        let pointer = differences(&code)
            // A column can be wrong because of a join or a filter before it.
            .or_else(|| {
                differences(&Comparison::of(&model, &[], source, helpers)?)
            })
            .or_else(|| {
                let mut hints = self.task.hints.clone();
                hints.retain(|hint| code.is_news(hint));
                let hint = closest_hint(&hints, &columns, &failing.name)?;
                Some(format!("Compare your code with this hint: {hint}"))
            })?;
        Some(format!("The check has not found the cause. {pointer}"))
    }

    fn calls_to_try(&self, code: &Comparison) -> Option<String> {
        let mut found: Vec<(String, String)> = Vec::new();
        for (lesson, step, call) in self.calls_shown() {
            if let Some(call) = code.lacking(&call)
                && found.iter().all(|(known, _)| *known != call)
            {
                let place = format!("lesson {lesson}, step `{step}`");
                found.push((call, place));
            }
        }
        let calls = found.iter().take(MOST_CALLS);
        let calls = calls.map(|(call, place)| format!("`{call}` ({place})"));
        let calls = Vec::from_iter(calls).join(" and ");
        let purpose = code.purpose();
        (!found.is_empty()).then(|| {
            format!(
                "Try {calls}, which the model solution uses{purpose} and \
                 your code does not."
            )
        })
    }

    /// Each call that the lessons so far show, with its lesson and step. The
    /// latest come first, because an exercise is about what was just taught.
    fn calls_shown(&self) -> Vec<(usize, String, String)> {
        let own =
            Lesson::named(&self.exercise.lesson).map_or(0, |l| l.number);
        let mut shown = Vec::new();
        for lesson in Lesson::all().take(own) {
            let folder = self.exercise.root.join(lesson.name);
            let record =
                std::fs::read(folder.join("tests/lesson/calls.json"));
            // Without the record, the verdict still stands, and gets a hint.
            let steps: Vec<(String, Vec<String>)> =
                serde_json::from_slice(&record.unwrap_or_default())
                    .unwrap_or_default();
            for (step, calls) in steps {
                let placed = |call| (lesson.number, step.clone(), call);
                shown.extend(calls.into_iter().map(placed));
            }
        }
        shown.reverse();
        shown
    }
}

/// The hint that says most about the `columns` and the `case`. Of equals it
/// takes the last, which is the most concrete.
fn closest_hint<'a>(
    hints: &'a [String],
    columns: &[String],
    case: &str,
) -> Option<&'a String> {
    let words = |text: &str| -> Vec<String> {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
        words.map(|word| word.trim_end_matches('s').to_lowercase()).collect()
    };
    let mut topics = words(case);
    topics.retain(|word| {
        word.len() > 3 && !FILLERS.split(' ').any(|filler| filler == word)
    });
    topics.extend(columns.iter().flat_map(|name| words(name)));
    hints.iter().max_by_key(|hint| {
        let said = words(hint);
        topics.iter().filter(|topic| said.contains(topic)).count()
    })
}

//! Reads what `--list` prints.

use crate::Lesson;

/// It takes a query, so it has no single answer.
const QUERY_STEP: &str = "sql";

pub(crate) struct Step {
    pub(crate) name: String,
    pub(crate) forms: Vec<String>,
    has_answer: bool,
}

impl Lesson {
    /// The steps whose result is a table that Spark can give too.
    pub(crate) fn table_steps(self) -> Vec<Step> {
        let mut steps: Vec<Step> = Vec::new();
        for line in self.run("--list").output().lines() {
            let Some(first_word) = line.split_whitespace().next() else {
                continue;
            };
            if !line.starts_with(' ') {
                steps.push(Step {
                    name: first_word.to_owned(),
                    forms: Vec::new(),
                    has_answer: first_word != QUERY_STEP
                        && !line.contains(" (text)"),
                });
            } else if let Some(forms) = line.trim().strip_prefix("--via ") {
                steps.last_mut().expect("forms follow a step").forms =
                    forms.split(", ").map(String::from).collect();
            }
        }
        steps.retain(|step| step.has_answer);
        assert!(!steps.is_empty(), "--list shows no step with a table");
        steps
    }
}

//! How a check ended, and how that is put to the learner.

use catalog::Exercise;
use console::style;

use crate::diagnostics::Explanation;
use crate::screen::fill;

pub enum Outcome {
    NotStarted,
    /// It does not compile, as explained.
    Unbuilt(Explanation),
    Ran {
        failure: Option<String>,
        printed: String,
    },
}

impl Outcome {
    pub fn is_pass(&self) -> bool {
        matches!(self, Self::Ran { failure: None, .. })
    }

    pub fn describe(&self, exercise: &Exercise) -> String {
        let name = &exercise.name;
        match self {
            Self::NotStarted => fill(&format!(
                "{name}: not started. Open {}, read the task at the top, \
                 and replace `todo!()` with your answer.",
                exercise.short_path()
            )),
            Self::Unbuilt(explanation) => explanation.brief(),
            Self::Ran { failure, printed } => {
                let verdict = failure.clone().unwrap_or_else(|| {
                    let headline = style(format!("{name}: passed")).green();
                    match exercise.is_port() {
                        true => format!("{headline}\n{}Take it away: cargo course export {name} FOLDER", coverage_line(exercise)),
                        false => format!("{headline}\nCompare: cargo course solution {name}"),
                    }
                });
                if printed.is_empty() {
                    return verdict;
                }
                format!("Printed during the check:\n\n{printed}\n\n{verdict}")
            }
        }
    }
}

/// What a pass is worth. A port of version 1 has no coverage.
fn coverage_line(port: &Exercise) -> String {
    let coverage = port.port_outline().ok().and_then(|port| port.coverage);
    coverage.map(|it| it.in_a_line() + "\n").unwrap_or_default()
}

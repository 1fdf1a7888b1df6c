//! Shows the compiler's errors, and says whose file they are in.

use catalog::Exercise;
use console::strip_ansi_codes;
use serde::Deserialize;

use crate::screen::fill;

#[derive(Deserialize)]
pub struct Diagnostic {
    level: String,
    message: String,
    rendered: String,
    spans: Vec<Span>,
}

#[derive(Deserialize)]
struct Span {
    file_name: String,
    is_primary: bool,
}

impl Diagnostic {
    pub fn is_error(&self) -> bool {
        self.level.starts_with("error")
            && !self.message.starts_with("aborting due to")
    }

    /// The exercise that causes this error. A changed signature is reported
    /// where the checker calls it, and names the exercise only in passing.
    pub fn culprit<'a>(
        &self,
        lesson: &[&'a Exercise],
    ) -> Option<&'a Exercise> {
        let named_in = |text: &str| {
            let text = text.replace('\\', "/");
            lesson.iter().copied().find(|Exercise { name, .. }| {
                text.contains(&format!("exercises/{name}.rs"))
                    || text.contains(&format!("`exercises::{name}`"))
            })
        };
        let mut primary = self.spans.iter().filter(|span| span.is_primary);
        (primary.find_map(|span| named_in(&span.file_name)))
            .or_else(|| named_in(&self.rendered))
    }
}

/// Why `exercise` could not be checked, then the errors themselves.
pub fn explain(
    exercise: &Exercise,
    lesson: &[&Exercise],
    errors: &[Diagnostic],
) -> String {
    let culprits: Vec<_> = errors.iter().map(|e| e.culprit(lesson)).collect();
    let mut parts: Vec<_> = (lesson.iter().copied())
        .filter(|other| *other != exercise && culprits.contains(&Some(other)))
        .map(|other| {
            blocked_by(
                other,
                "does not compile",
                "Fix it, or set it aside (a copy is kept)",
            )
        })
        .collect();
    if culprits.contains(&Some(exercise)) {
        parts.push(format!("{}: does not compile", exercise.name));
    } else if parts.is_empty() {
        parts.push(fill(&format!(
            "{} does not compile. If you changed the signature of an \
             exercise's function, or a file outside exercises/, put it back.",
            exercise.lesson
        )));
    }
    parts.extend(errors.iter().map(|error| {
        let text = error.rendered.trim_end().replace("tests/../", "");
        if console::colors_enabled() {
            text
        } else {
            strip_ansi_codes(&text).into_owned()
        }
    }));
    parts.join("\n\n")
}

pub fn blocked_by(other: &Exercise, fault: &str, cure: &str) -> String {
    format!(
        "Another exercise {fault}, and a lesson's are built together:\n  \
         {}\n{cure}:\n  cargo course reset {}",
        other.short_path(),
        other.name
    )
}

//! Shows our advice and the compiler's first error, within one screen.

mod advice;
mod names;

use std::path::{MAIN_SEPARATOR, Path};

use cargo_metadata::diagnostic::{
    Diagnostic, DiagnosticLevel, DiagnosticSpan,
};
use console::{strip_ansi_codes, style};

use crate::screen::fill;

/// With the task's title and the keys of `watch`, this fills 24 lines.
const MOST_LINES: usize = 18;

pub fn is_error(said: &Diagnostic) -> bool {
    matches!(said.level, DiagnosticLevel::Error | DiagnosticLevel::Ice)
        && !said.message.starts_with("aborting due to")
}

fn marked(error: &Diagnostic) -> impl Iterator<Item = &DiagnosticSpan> {
    error.spans.iter().filter(|span| span.is_primary)
}

/// The message, followed by the labels under the marked code.
fn says(error: &Diagnostic) -> String {
    let labels = marked(error).filter_map(|span| span.label.as_deref());
    let all: Vec<_> = [&*error.message].into_iter().chain(labels).collect();
    all.join("\n").replace("polars::prelude::", "")
}

/// The lines that it points at.
fn code(error: &Diagnostic) -> String {
    let lines = marked(error).take(1).flat_map(|span| &span.text);
    lines.map(|line| line.text.as_str()).collect::<Vec<_>>().join("\n")
}

/// Whether it is in the learner's file of this name.
fn is_in(error: &Diagnostic, name: &str) -> bool {
    let Some(span) = marked(error).next() else { return false };
    let file = Path::new(&span.file_name).with_extension("");
    let is_ours = |folder| file.ends_with(Path::new(folder).join(name));
    file.ends_with(name)
        && !["checks", "solutions", "programs"].into_iter().any(is_ours)
}

/// Why the exercise or scratch file `name` does not compile.
pub fn explain(root: &Path, name: &str, errors: &[Diagnostic]) -> String {
    let own = errors.iter().find(|error| is_in(error, name));
    let Some(first) = own.or(errors.first()) else { return String::new() };
    let advice = match own {
        Some(error) => advice::on(&says(error), &code(error), root),
        None => Some(format!(
            "If you changed the name or signature of `pub fn {name}`, or a \
             file that it uses, put that back."
        )),
    };
    let count = match errors.len() {
        1 => String::new(),
        count => format!(". The first of {count} errors:"),
    };
    let mut lines = vec![format!("{name}: does not compile{count}")];
    if let Some(advice) = &advice {
        let advice = fill(advice);
        lines.extend(advice.lines().map(|l| style(l).bold().to_string()));
    }
    lines.push(String::new());
    let room = MOST_LINES.saturating_sub(lines.len()).max(6);
    lines.extend(excerpt(first, root, room, advice.is_none()));
    lines.join("\n")
}

/// At most `room` lines of the error. The compiler's own help is left out
/// where we have advice, because it suggests things such as `.into()`.
fn excerpt(
    error: &Diagnostic,
    root: &Path,
    room: usize,
    with_help: bool,
) -> Vec<String> {
    let prefix = format!("{}{MAIN_SEPARATOR}", root.display());
    let text = error.to_string().trim_end().replace(&prefix, "");
    let text = match console::colors_enabled() {
        true => text,
        false => strip_ansi_codes(&text).into_owned(),
    };
    let is_wanted = |line: &&str| {
        let line = strip_ansi_codes(line);
        let line = line.trim_start_matches([' ', '=', '|']);
        let is_aside = line.starts_with("help") || line.starts_with("note");
        with_help || !is_aside && !line.starts_with(":::")
    };
    let mut lines: Vec<_> = text.lines().take_while(is_wanted).collect();
    if lines.len() > room && !with_help {
        // In a long chain of calls, the fault is marked at the end: keep that.
        lines.splice(2..lines.len() - (room - 3), ["..."]);
    }
    lines.truncate(room);
    lines.into_iter().map(str::to_owned).collect()
}

#[cfg(test)]
mod tests;

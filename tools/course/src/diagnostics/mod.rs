//! Puts a compile error to the learner: what to write, then where the error is.

mod advice;
mod arguments;
mod chains;
mod conversions;
mod definition;
mod elsewhere;
mod excerpt;
mod fault;
mod lesson_crates;
mod lesson_helpers;
mod makers;
mod names;
mod nearest;
mod operators;
mod plain_rust;
mod polars_names;
mod polars_source;
mod row_advice;
mod rows;
mod rust_rules;
mod sure_edit;
mod syntax;
mod traps;
mod values;

use std::path::{Path, PathBuf};

use cargo_metadata::diagnostic::{
    Diagnostic, DiagnosticLevel, DiagnosticSpan,
};
use console::style;

use self::advice::Advice;
use self::fault::Fault;
use crate::screen::height;

/// With the task's title and the keys of `watch`, this fills 24 lines.
const MOST_LINES: usize = 18;
/// Advice may have to parse a file of Polars, which the learner waits for.
const FURTHER_ERRORS: usize = 4;
const COLUMNS: usize = 80;

pub fn is_error(said: &Diagnostic) -> bool {
    matches!(said.level, DiagnosticLevel::Error | DiagnosticLevel::Ice)
        && !said.message.starts_with("aborting due to")
}

/// Why an exercise or the scratch file does not compile.
pub struct Explanation {
    root: PathBuf,
    name: String,
    /// Those in the learner's files come first.
    errors: Vec<Diagnostic>,
}

pub fn explain(
    root: &Path,
    name: &str,
    errors: &[Diagnostic],
) -> Explanation {
    let mut errors = errors.to_vec();
    errors.sort_by_key(|error| learners_span(error, name).is_none());
    Explanation { root: root.to_owned(), name: name.to_owned(), errors }
}

impl Explanation {
    /// The first error, within one screen.
    pub fn brief(&self) -> String {
        let Some(first) = self.errors.first() else { return String::new() };
        let count = match self.errors.len() {
            1 => String::new(),
            count => format!(". The first of {count} errors:"),
        };
        let headline = format!("{}: does not compile{count}", self.name);
        let span = learners_span(first, &self.name);
        let place = excerpt::place(first, span, &self.root);
        let Some(advice) = self.advice(first) else {
            let whole = excerpt::whole(first, &self.root);
            let whole = excerpt::with_short_types(&whole);
            let fits = height(&whole, COLUMNS) + 2 <= MOST_LINES;
            if fits && self.errors.len() == 1 {
                return format!("{headline}\n\n{whole}");
            }
            let help = excerpt::help(first, MOST_LINES - 2 - place.len());
            let mut lines =
                [vec![headline, String::new()], place, help].concat();
            self.add_further_cures(&mut lines);
            return lines.join("\n");
        };
        // The compiler's own help is left out, because it suggests things
        // such as `.into()`, which compile and do something else.
        let advice = advice.within(MOST_LINES - 2 - place.len());
        let lines = [vec![headline], advice, vec![String::new()], place];
        let mut lines = lines.concat();
        lines.truncate(MOST_LINES);
        self.add_further_cures(&mut lines);
        lines.join("\n")
    }

    /// Fills the rest of the screen, so that one save can mend several errors.
    /// A second error on one line often follows from the first, and is left out.
    fn add_further_cures(&self, lines: &mut Vec<String>) {
        let spans =
            self.errors.iter().map(|e| (e, learners_span(e, &self.name)));
        let mut seen: Vec<&DiagnosticSpan> = Vec::new();
        for (error, span) in spans {
            let Some(span) = span else { return };
            let is_follower = seen.iter().any(|earlier| {
                earlier.file_name != span.file_name
                    || earlier.line_start == span.line_start
            });
            if is_follower || seen.len() > FURTHER_ERRORS {
                continue;
            }
            seen.push(span);
            if seen.len() > 1
                && let Some(cure) = self.advice(error).map(|a| a.within(0))
                && !cure.iter().all(|line| lines.contains(line))
                && lines.len() + 2 + cure.len() <= MOST_LINES
            {
                let title = format!("Also, on line {}:", span.line_start);
                lines.extend([String::new(), title].into_iter().chain(cure));
            }
        }
    }

    /// Every error as the compiler wrote it, each under our advice.
    pub fn whole(&self) -> String {
        let each = self.errors.iter().enumerate().map(|(position, error)| {
            let title = format!("{} of {}", position + 1, self.errors.len());
            let mut lines = vec![style(title).underlined().to_string()];
            if let Some(advice) = self.advice(error) {
                lines.extend(advice.within(usize::MAX));
            }
            let error = excerpt::whole(error, &self.root);
            format!("{}\n\n{error}", lines.join("\n"))
        });
        each.collect::<Vec<_>>().join("\n\n")
    }

    fn advice(&self, error: &Diagnostic) -> Option<Advice> {
        match learners_span(error, &self.name) {
            Some(span) => advice::on(&Fault::new(error, span, &self.root)?),
            None => Some(Advice::say(format!(
                "If you changed the name or signature of `pub fn {}`, or a \
                 file that it uses, put that back.",
                self.name
            ))),
        }
    }
}

/// What the error marks in the answer `name` or in one of its helpers. For an
/// error inside a macro, such as `df!`, that is the call of the macro.
fn learners_span<'a>(
    error: &'a Diagnostic,
    name: &str,
) -> Option<&'a DiagnosticSpan> {
    let is_learners = |span: &&DiagnosticSpan| {
        let file = Path::new(&span.file_name).with_extension("");
        let folders: Vec<_> = file.iter().rev().skip(1).take(2).collect();
        let is_ours =
            |folder: &&str| folders.first().is_some_and(|f| f == folder);
        !["checks", "solutions", "programs"].iter().any(is_ours)
            && (file.ends_with(name)
                || folders.iter().any(|folder| *folder == "exercises"))
    };
    let marked = error.spans.iter().find(|span| span.is_primary);
    std::iter::successors(marked, |span| Some(&span.expansion.as_ref()?.span))
        .find(is_learners)
}

#[cfg(test)]
mod tests;

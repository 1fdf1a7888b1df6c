//! A function that a walkthrough defines, and an answer calls without a copy.

use std::path::Path;

use catalog::LESSONS;

use super::advice::Advice;
use super::chains::{self, Place};
use super::fault::Fault;

pub fn where_to_copy(fault: &Fault, call: Place) -> Option<Advice> {
    if !call.is_call() || call.previous().is_some() {
        return None;
    }
    let file = Path::new(&fault.error.spans.first()?.file_name);
    let mut lessons = LESSONS;
    // Two lessons may use one name, so the learner's own comes first.
    lessons.sort_by_key(|lesson| !file.iter().any(|part| part == *lesson));
    let (file, line) =
        lessons.iter().find_map(|lesson| find(fault.root, lesson, call))?;
    Some(Advice::say(format!(
        "`{}` is not part of Polars. The lesson defines it, so copy that \
         function into your file from {file}:{line}.",
        call.name()
    )))
}

/// A step is a function too, but the lesson only names it and never calls it.
fn find(root: &Path, lesson: &str, call: Place) -> Option<(String, usize)> {
    let (mut definition, mut is_called) = (None, false);
    let folder = std::fs::read_dir(root.join(lesson).join("src")).ok()?;
    for entry in folder.flatten() {
        let code = std::fs::read_to_string(entry.path()).unwrap_or_default();
        if !code.contains(&format!("{}(", call.name())) {
            continue;
        }
        let chains = chains::read(&code);
        let is_it = |own: &Place| {
            own.position == 0
                && own.name() == call.name()
                && own.is_call()
                && own.arguments().len() == call.arguments().len()
        };
        for own in chains::places(&chains).filter(is_it) {
            let before = &code[..own.range().start];
            if before.ends_with("fn ") {
                let file = entry.file_name();
                let file = format!("{lesson}/src/{}", file.to_string_lossy());
                definition = Some((file, before.lines().count()));
            } else {
                is_called = true;
            }
        }
    }
    definition.filter(|_| is_called)
}

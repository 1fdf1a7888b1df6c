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
    let advice = Advice::say(format!(
        "`{}` is not part of Polars. The lesson defines it, so copy that \
         function into your file from {file}:{line}.",
        call.name()
    ));
    let needed = helpers_of(fault, &file, call.name()).unwrap_or_default();
    Some(advice.and((!needed.is_empty()).then(|| {
        Advice::say(format!(
            "Also copy what it calls: {}.",
            needed.join(", ")
        ))
    })))
}

/// The lesson's functions that `name` calls, directly or not, with their places.
/// Those that the answer already has are left out.
fn helpers_of(fault: &Fault, file: &str, name: &str) -> Option<Vec<String>> {
    let folder = file.rsplit_once('/')?.0;
    let mut functions = Vec::new();
    for entry in std::fs::read_dir(fault.root.join(folder)).ok()?.flatten() {
        let place =
            format!("{folder}/{}", entry.file_name().to_string_lossy());
        let code = std::fs::read_to_string(entry.path()).unwrap_or_default();
        for item in syn::parse_file(&code).into_iter().flat_map(|f| f.items) {
            let syn::Item::Fn(f) = item else { continue };
            let line = f.sig.ident.span().start().line;
            let body = f.block.brace_token.span.join().source_text()?;
            functions.push((
                f.sig.ident.to_string(),
                place.clone(),
                line,
                body,
            ));
        }
    }
    functions.sort_by_key(|(_, place, ..)| place != file);
    let find = |name: &str| functions.iter().find(|(own, ..)| own == name);
    let (mut needed, mut next) = (vec![find(name)?], 0);
    while let Some((.., body)) = needed.get(next).copied() {
        let chains = chains::read(body);
        let calls =
            chains.iter().filter(|chain| chain[0].arguments.is_some());
        for helper in calls.filter_map(|chain| find(&chain[0].name)) {
            let is_copied =
                fault.source.contains(&format!("fn {}(", helper.0));
            if !is_copied && !needed.contains(&helper) {
                needed.push(helper);
            }
        }
        next += 1;
    }
    let named = needed[1..].iter();
    Some(
        named
            .map(|(name, file, line, _)| format!("`{name}` ({file}:{line})"))
            .collect(),
    )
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

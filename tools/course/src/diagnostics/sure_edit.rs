//! The compiler's own edit, made in the learner's code, if it is sure of it.

use cargo_metadata::diagnostic::{Applicability, Diagnostic, DiagnosticSpan};

use super::advice::Advice;
use super::fault::Fault;

pub fn applied(fault: &Fault) -> Option<Advice> {
    let is_sure = |help: &&Diagnostic| {
        !help.spans.is_empty()
            && help.spans.iter().all(|span| {
                let code =
                    span.suggested_replacement.as_deref().unwrap_or_default();
                let is_borrow =
                    code.starts_with('&') && help.message.contains("borrow");
                (is_borrow
                    || span.suggestion_applicability
                        == Some(Applicability::MachineApplicable))
                    && !["into()", "expect(", "unwrap(", "todo!"]
                        .iter()
                        .any(|guess| code.contains(guess))
            })
    };
    let help = fault
        .error
        .children
        .iter()
        .find(is_sure)
        .filter(|_| !fault.number.is_empty())?;
    let mut edits = Vec::from_iter(&help.spans);
    edits.sort_by_key(|span| span.byte_start);
    // Edits at one place are alternatives.
    edits.dedup_by_key(|span| span.byte_start);
    let is_near = |edit: &&DiagnosticSpan| {
        edit.byte_end as usize >= fault.at.start
            && edit.byte_start as usize <= fault.at.end
    };
    if !edits.iter().all(is_near) {
        return None;
    }
    let mut done = fault.at.start.min(edits[0].byte_start as usize);
    let mut code = String::new();
    for edit in edits {
        code += fault.source.get(done..edit.byte_start as usize)?;
        code += edit.suggested_replacement.as_deref()?;
        done = edit.byte_end as usize;
    }
    code += fault.source.get(done..fault.at.end).unwrap_or_default();
    let is_short = (1..150).contains(&code.len()) && !code.contains('\n');
    is_short.then(|| {
        Advice::say("In place of the marked code, write:").code(&code)
    })
}

//! Text that is taken for ASCII, or for Unicode where Spark takes ASCII.

use syn::Expr;

use super::look_up;
use crate::mutant::Change;
use crate::solution::{Solution, range};

const ASCII_METHODS: &[(&str, &str)] = &[
    ("to_lowercase", "to_ascii_lowercase"),
    ("to_uppercase", "to_ascii_uppercase"),
    ("trim", "trim_ascii"),
];

const SPACES: [(&str, &str); 3] = [
    ("spaces", r#"lit(" ")"#),
    ("ASCII white space", r#"lit(" \t\r\n")"#),
    ("all white space", "lit(NULL)"),
];

pub fn ascii_methods(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        let Some(ascii) = look_up(ASCII_METHODS, &name) else { continue };
        let says = format!("{name} -> {ascii}");
        changes.push(match &*call.receiver {
            // Polars has no such method, so a closure calls Rust's.
            Expr::MethodCall(namespace) if namespace.method == "str" => {
                let text = solution.text(&namespace.receiver);
                let new = format!(
                    "shared::recipes::map_text({text}, str::{ascii})"
                );
                Change::new(says, range(call), new)
            }
            _ => Change::new(says, range(&call.method), ascii),
        });
    }
    changes
}

pub fn other_spaces(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        let Some(stripped) = call.args.first() else { continue };
        let old = solution.text(stripped);
        if name == "strip_chars" && SPACES.iter().any(|(_, s)| *s == old) {
            changes.extend(SPACES.map(|(what, new)| {
                Change::new(format!("strip {what}"), range(stripped), new)
            }));
        }
    }
    changes
}

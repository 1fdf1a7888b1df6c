//! A constant that is slightly off.

use syn::{Expr, Lit};

use crate::mutant::Change;
use crate::solution::{Solution, range};

/// Methods whose first argument is a regular expression.
const MATCHERS: &[&str] = &[
    "contains",
    "count_matches",
    "extract",
    "extract_all",
    "extract_groups",
    "replace",
    "replace_all",
    "split_regex",
];

const SLIPS: &[(&str, &str)] = &[
    ("^", ""),
    ("$", ""),
    ("+", "*"),
    ("*", "+"),
    (r"\b", ""),
    ("[0-9]", r"\d"),
    ("[^0-9]", r"\D"),
    ("[A-Z]", r"\p{Lu}"),
    ("[^A-Z0-9]", r"[\W_]"),
    (" *", r"\s*"),
    ("(?i)", ""),
];

pub fn constants(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for literal in &solution.nodes.literals {
        for new in neighbours(literal).unwrap_or_default() {
            changes.push(Change::swap(
                &solution.source,
                range(literal),
                &new,
            ));
        }
    }
    changes
}

fn neighbours(literal: &Lit) -> Option<Vec<String>> {
    let by_one = |n: i128, around: &dyn Fn(i128) -> String| {
        vec![around(n - 1), around(n + 1)]
    };
    Some(match literal {
        Lit::Bool(flag) => vec![(!flag.value).to_string()],
        Lit::Int(int) => by_one(int.base10_parse().ok()?, &|n| {
            format!("{n}{}", int.suffix())
        }),
        Lit::Float(float) => {
            let value: f64 = float.base10_parse().ok()?;
            let both = [value - 1.0, value + 1.0];
            both.map(|x| format!("{x:?}{}", float.suffix())).into()
        }
        Lit::Str(text) => {
            let text = text.value();
            let (before, digits, after) = number_in_time(&text)?;
            let width = digits.len();
            by_one(digits.parse().ok()?, &|n| {
                format!("\"{before}{n:0width$}{after}\"")
            })
        }
        _ => return None,
    })
}

/// Splits a date around its day, or a length of time around its count.
fn number_in_time(text: &str) -> Option<(&str, &str, &str)> {
    let unit = text.trim_start_matches(|c: char| c.is_ascii_digit());
    if ["ms", "s", "m", "h", "d", "w", "mo", "q", "y"].contains(&unit) {
        return Some(("", text.strip_suffix(unit)?, unit));
    }
    let shape = text.replace(|c: char| c.is_ascii_digit(), "0");
    let is_date = shape.starts_with("0000-00-00");
    is_date.then(|| (&text[..8], &text[8..10], &text[10..]))
}

/// A regular expression that matches a little more, or a little less.
pub fn patterns(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        let Some(Expr::Call(lit)) = call.args.first() else { continue };
        let Some(Expr::Lit(pattern)) = lit.args.first() else { continue };
        if !MATCHERS.contains(&name.as_str()) {
            continue;
        }
        for (old, new) in SLIPS {
            for (at, _) in solution.text(pattern).match_indices(old) {
                let start = range(pattern).start + at;
                let says = format!("pattern `{old}` -> `{new}`");
                let new = match solution.text(pattern).starts_with('r') {
                    true => (*new).to_owned(),
                    false => new.replace('\\', r"\\"),
                };
                changes.push(Change::new(
                    says,
                    start..start + old.len(),
                    new,
                ));
            }
        }
    }
    changes
}

//! Holds each exercise to the calls that have been shown before it.

use std::collections::BTreeSet;

use calls::Reader;

use crate::shown_calls::StepCalls;

/// What a lesson teaches, and what it then asks for.
pub(crate) struct Preparation<'a> {
    pub earlier_lessons: &'a BTreeSet<String>,
    pub steps: &'a StepCalls,
    /// Each exercise that a step names, with that step's index.
    pub prepared: Vec<(String, usize)>,
    /// Each exercise, with the calls of its model solution.
    pub solutions: Vec<(String, Vec<String>)>,
}

impl Preparation<'_> {
    /// A line for each fault, with the missing calls below it.
    pub fn faults(&self, reader: &Reader) -> Vec<String> {
        let mut shown = self.earlier_lessons.clone();
        let after_each = self.steps.iter().map(|(_, calls)| {
            shown.extend(calls.iter().cloned());
            shown.clone()
        });
        let after_each: Vec<_> = after_each.collect();
        let first_shown = |call: &str| {
            after_each.iter().position(|shown| reader.is_among(call, shown))
        };
        let step = |at: usize| &self.steps[at].0;

        let mut faults = Vec::new();
        for (name, at) in &self.prepared {
            if self.solutions.iter().all(|(exercise, _)| exercise != name) {
                let step = step(*at);
                faults.push(format!("{name}: `{step}` prepares it, but the lesson has no such exercise"));
            }
        }
        for (name, calls) in &self.solutions {
            let named_by = self.prepared.iter().filter(|it| it.0 == *name);
            let named_by: Vec<_> = named_by.map(|it| it.1).collect();
            let deadline = named_by.first().copied();
            let missing =
                calls.iter().filter_map(|call| match first_shown(call) {
                    None => Some(format!("\n    {call} is never shown")),
                    Some(at)
                        if deadline.is_some_and(|deadline| at > deadline) =>
                    {
                        Some(format!(
                            "\n    {call} is first shown in `{}`",
                            step(at)
                        ))
                    }
                    Some(_) => None,
                });
            let missing: String = missing.collect();
            let fault = match named_by[..] {
                [_] if missing.is_empty() => continue,
                [at] => format!("it is not ready after `{}`", step(at)),
                [] => {
                    let last = calls
                        .iter()
                        .filter_map(|call| first_shown(call))
                        .max();
                    let earliest = step(last.unwrap_or(0));
                    format!(
                        "no step prepares it. The earliest could be `{earliest}`"
                    )
                }
                _ => format!(
                    "{} steps prepare it, where one should",
                    named_by.len()
                ),
            };
            faults.push(format!("{name}: {fault}{missing}"));
        }
        faults
    }
}

#[test]
fn every_kind_of_gap_is_named() {
    let words =
        |text: &str| Vec::from_iter(text.split(' ').map(String::from));
    let listed = |all: &[(&str, &str)]| {
        Vec::from_iter(all.iter().map(|it| (it.0.to_owned(), words(it.1))))
    };
    let prepared =
        [("ready", 0), ("early", 0), ("twice", 0), ("twice", 1), ("typo", 1)];
    let preparation = Preparation {
        earlier_lessons: &words("col").into_iter().collect(),
        steps: &listed(&[
            ("texts", "StringNameSpace::contains"),
            ("sums", "Expr::sum"),
        ]),
        prepared: prepared.map(|(name, at)| (name.to_owned(), at)).into(),
        solutions: listed(&[
            ("ready", "col StringNameSpace::contains"),
            ("early", "col Expr::sum ListNameSpace::contains"),
            ("twice", "col"),
            ("forgotten", "Expr::sum"),
        ]),
    };
    let api = calls::Api::default();
    assert_eq!(
        preparation.faults(&Reader::new(&api, "", &[]).unwrap()),
        [
            "typo: `sums` prepares it, but the lesson has no such exercise",
            "early: it is not ready after `texts`\n    \
             Expr::sum is first shown in `sums`\n    \
             ListNameSpace::contains is never shown",
            "twice: 2 steps prepare it, where one should",
            "forgotten: no step prepares it. The earliest could be `sums`",
        ]
    );
}

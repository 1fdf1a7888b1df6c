//! What planning a query has shown about its answer.

use polars::prelude::*;

use crate::engine::guarded;
use crate::guide::Pointer;

/// Written by the test that runs the proofs: `tools/guide/spark/proofs/`.
const PROVEN: &str = include_str!("proven.txt");
const MOST_NAMED: usize = 3;

pub fn is_proven(construct: &str) -> bool {
    PROVEN.lines().any(|line| line == construct)
}

/// A difference, and the user's words that may run into it.
pub type Suspect = (Pointer, String);

#[derive(Clone, Default)]
pub struct Findings {
    /// Each with the words of its first use.
    constructs: Vec<(String, String)>,
    certain: Vec<Suspect>,
    /// A frame has a column for each suspect, true on a row that differs.
    pub probes: Vec<(LazyFrame, Vec<Suspect>)>,
    /// The words because of which the whole query runs as typed.
    pub unmended: Option<String>,
}

impl Findings {
    pub fn construct(&mut self, construct: impl Into<String>, words: String) {
        let construct = construct.into();
        if self.constructs().all(|known| known != construct) {
            self.constructs.push((construct, words));
        }
    }

    pub fn differs(&mut self, pointer: Pointer, words: String) {
        self.certain.push((pointer, words));
    }

    pub fn constructs(&self) -> impl Iterator<Item = &str> {
        let constructs = self.constructs.iter().map(|each| each.0.as_str());
        constructs.chain(self.unmended.as_ref().map(|_| "unmended"))
    }

    pub fn differences(&self) -> Vec<String> {
        let mut found = self.certain.clone();
        for (probe, suspects) in &self.probes {
            let any_row = [all().as_expr().cast(DataType::Boolean).any(true)];
            let seen = guarded(|| probe.clone().select(any_row).collect());
            // A probe that fails clears nobody.
            for (at, suspect) in suspects.iter().enumerate() {
                let value = seen.as_ref().map(|seen| seen[at].get(0));
                if !matches!(value, Ok(Ok(AnyValue::Boolean(false)))) {
                    found.push(suspect.clone());
                }
            }
        }
        found.sort_by_key(|(pointer, _)| *pointer);
        found.dedup_by_key(|(pointer, _)| *pointer);
        let line = |(pointer, words): Suspect| {
            format!("`{words}` is known to differ from Spark. {pointer}")
        };
        found.into_iter().map(line).collect()
    }

    pub fn unproven(&self) -> Option<String> {
        if let Some(words) = &self.unmended {
            return Some(format!(
                "because of `{words}`, the whole query is unchecked against \
                 Spark, and runs as typed. See docs/sql.md"
            ));
        }
        let mut unproven: Vec<_> = (self.constructs.iter())
            .filter(|(each, _)| !is_proven(each))
            .filter(|(_, words)| self.certain.iter().all(|(_, w)| w != words))
            .map(|(each, words)| match each.eq_ignore_ascii_case(words) {
                true => format!("`{words}`"),
                false => format!("{each}, in `{words}`"),
            })
            .collect();
        if unproven.len() > MOST_NAMED {
            let others = unproven.split_off(MOST_NAMED).len();
            unproven.push(format!("and {others} more"));
        }
        (!unproven.is_empty()).then(|| {
            let unproven = unproven.join("; ");
            format!("unchecked against Spark: {unproven}. See docs/sql.md")
        })
    }
}

//! A solution with one change, under a name that outlives edits elsewhere.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::operators;
use crate::solution::Solution;

pub struct Mutant {
    /// Where and what: `band/when/lt: 30 -> 31`. A repeat ends in `#2`.
    pub description: String,
    pub source: String,
}

/// Bytes of the source to replace, and their replacements.
pub struct Change {
    says: String,
    edits: Vec<(Range<usize>, String)>,
}

impl Change {
    pub fn new(
        says: impl Into<String>,
        range: Range<usize>,
        new: impl Into<String>,
    ) -> Self {
        Self { says: says.into(), edits: vec![(range, new.into())] }
    }

    /// One that needs no words.
    pub fn swap(source: &str, range: Range<usize>, new: &str) -> Self {
        Self::new(format!("{} -> {new}", &source[range.clone()]), range, new)
    }

    /// With another edit, which must not overlap the first.
    pub fn and(
        mut self,
        range: Range<usize>,
        new: impl Into<String>,
    ) -> Self {
        self.edits.push((range, new.into()));
        self
    }

    fn applied_to(mut self, source: &str) -> String {
        self.edits.sort_by_key(|(range, _)| range.start);
        let mut changed = source.to_owned();
        for (range, new) in self.edits.into_iter().rev() {
            changed.replace_range(range, &new);
        }
        changed
    }
}

pub fn mutants_of(solution: &Solution) -> Vec<Mutant> {
    let mut changes: Vec<_> =
        operators::ALL.iter().flat_map(|make| make(solution)).collect();
    changes.sort_by_key(|change| change.edits[0].0.start);
    let mut sources = HashSet::from([solution.source.clone()]);
    let mut repeats = HashMap::new();
    let mut mutants = Vec::new();
    for change in changes {
        let words: Vec<_> = change.says.split_whitespace().collect();
        let mut description = match solution.place_of(&change.edits[0].0) {
            place if place.is_empty() => words.join(" "),
            place => format!("{place}: {}", words.join(" ")),
        };
        let source = change.applied_to(&solution.source);
        // One syntax error would hide the errors of every other mutant.
        if syn::parse_file(&source).is_err()
            || !sources.insert(source.clone())
        {
            continue;
        }
        let count = repeats.entry(description.clone()).or_insert(0);
        *count += 1;
        if *count > 1 {
            description += &format!(" #{count}");
        }
        mutants.push(Mutant { description, source });
    }
    mutants
}

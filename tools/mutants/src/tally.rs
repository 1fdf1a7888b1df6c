//! Holds the verdicts against the list of equivalent changes, and counts.

use std::fmt;

use crate::judging::Verdict;

#[derive(Default)]
pub struct Tally {
    uncompiled: usize,
    failed: usize,
    equivalent: usize,
    survived: usize,
    /// Listed as equivalent, but no longer made, or no longer passing.
    stale: usize,
}

pub struct Line {
    pub text: String,
    pub is_fault: bool,
}

impl Tally {
    /// Counts one exercise's changes, and says what became of each.
    pub fn add(
        &mut self,
        judged: &[(&str, Verdict)],
        listed: &[&str],
    ) -> Vec<Line> {
        let mut lines = Vec::new();
        for (change, verdict) in judged {
            let is_listed = listed.contains(change);
            let (count, word, is_fault) = match verdict {
                Verdict::Uncompiled => {
                    (&mut self.uncompiled, "did not compile", false)
                }
                Verdict::Failed => (&mut self.failed, "failed", false),
                Verdict::Passed if is_listed => {
                    (&mut self.equivalent, "equivalent", false)
                }
                Verdict::Passed => (&mut self.survived, "SURVIVED", true),
            };
            *count += 1;
            lines.push(Line { text: format!("{word}: {change}"), is_fault });
        }
        for change in listed {
            let now = match judged.iter().find(|(each, _)| each == change) {
                Some((_, Verdict::Passed)) => continue,
                Some((_, Verdict::Failed)) => "fails",
                Some((_, Verdict::Uncompiled)) => "does not compile",
                None => "is not made",
            };
            self.stale += 1;
            let text = format!("LISTED as equivalent, but {now}: {change}");
            lines.push(Line { text, is_fault: true });
        }
        lines
    }

    pub fn is_clean(&self) -> bool {
        self.survived + self.stale == 0
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { uncompiled, failed, equivalent, survived, .. } = self;
        let made = uncompiled + failed + equivalent + survived;
        write!(
            f,
            "{made} made, {uncompiled} did not compile, {failed} failed, \
             {equivalent} equivalent, {survived} survived"
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tally(listed: &[&str]) -> Tally {
        let judged = [
            ("a", Verdict::Passed),
            ("b", Verdict::Failed),
            ("c", Verdict::Uncompiled),
        ];
        let mut tally = Tally::default();
        tally.add(&judged, listed);
        tally
    }

    #[test]
    fn a_mutant_may_pass_only_if_it_is_listed() {
        assert!(tally(&["a"]).is_clean());
        assert!(!tally(&[]).is_clean());
        assert_eq!(
            tally(&[]).to_string(),
            "3 made, 1 did not compile, 1 failed, 0 equivalent, 1 survived"
        );
    }

    #[test]
    fn a_listed_mutant_must_exist_and_pass() {
        for stale in ["b", "c", "gone"] {
            assert!(!tally(&["a", stale]).is_clean(), "{stale}");
        }
    }
}

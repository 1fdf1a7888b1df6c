//! How many of a job's conditions its recorded tables put to the test.

use compare::escaped;
use serde::Deserialize;

const MOST_IN_A_LINE: usize = 3;

#[derive(Debug, Deserialize)]
pub struct Coverage {
    pub covered: usize,
    pub total: usize,
    /// Each condition that was not reached, in words.
    pub missed: Vec<String>,
}

impl Coverage {
    /// What `cargo course port` ends with.
    pub fn in_full(&self) -> String {
        if self.missed.is_empty() {
            return self.count();
        }
        let lines: String =
            self.each_missed().map(|line| format!("  {line}\n")).collect();
        format!(
            "{} Not reached:\n{lines}\
             Some of these may be impossible. A sample with such rows, or a \
             higher\n--tables, may reach the others.",
            self.count()
        )
    }

    /// What follows each pass.
    pub fn in_a_line(&self) -> String {
        if self.missed.is_empty() {
            return self.count();
        }
        let mut named: Vec<_> =
            self.each_missed().take(MOST_IN_A_LINE).collect();
        let more = self.missed.len() - named.len();
        named.extend((more > 0).then(|| format!("and {more} more")));
        format!("{} Not reached: {}.", self.count(), named.join("; "))
    }

    fn count(&self) -> String {
        match (self.covered, self.total) {
            (_, 0) => {
                "The job has no conditions for the tables to cover.".into()
            }
            (covered, 1) => {
                format!(
                    "The tables cover {covered} of the job's 1 condition."
                )
            }
            (covered, total) => format!(
                "The tables cover {covered} of the job's {total} conditions."
            ),
        }
    }

    fn each_missed(&self) -> impl Iterator<Item = String> {
        self.missed.iter().map(|text| escaped(text).replace('\n', "\\n"))
    }
}

#[test]
fn a_line_names_three_conditions_and_counts_the_rest() {
    let missed = ["a\nb", "c", "d", "e", "f"].map(String::from).to_vec();
    let coverage = Coverage { covered: 2, total: 7, missed };
    assert_eq!(
        coverage.in_a_line(),
        "The tables cover 2 of the job's 7 conditions. \
         Not reached: a\\nb; c; d; and 2 more."
    );
    assert!(coverage.in_full().contains("\n  e\n  f\nSome of these"));
}

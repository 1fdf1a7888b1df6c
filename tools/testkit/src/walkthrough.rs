//! Holds a lesson's walkthrough to its snapshot.

use unicode_width::UnicodeWidthStr;

use crate::{Lesson, Sandbox};

const TERMINAL_WIDTH: usize = 80;

/// Timings are right-aligned, so their padding varies with them.
const TIMING: &str = r" *\d+\.\d+ ms\b";

impl Lesson {
    /// Asserts that the walkthrough fits a terminal, logs nothing and equals
    /// its snapshot and the README.
    /// Returns the folder that it ran in.
    pub fn assert_walkthrough(self) -> Sandbox {
        let mut sandbox = self.sandbox();
        sandbox.set("POLARS_MAX_THREADS", "2");
        let text = sandbox.run("").output();

        let too_wide: Vec<_> = text
            .lines()
            .filter(|line| line.width() > TERMINAL_WIDTH)
            .collect();
        assert!(
            too_wide.is_empty(),
            "wider than {TERMINAL_WIDTH} columns:\n{}",
            too_wide.join("\n")
        );

        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(self.path("tests/lesson/snapshots"));
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.add_filter(TIMING, " [time]");
        settings.bind(|| insta::assert_snapshot!("walkthrough", text));
        self.assert_readme_shows(&text);
        sandbox
    }
}

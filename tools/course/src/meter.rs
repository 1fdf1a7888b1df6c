//! Shows that a check is still going: one line on a terminal, and an
//! occasional line in a pipe.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const BETWEEN_PLAIN_LINES: Duration = Duration::from_secs(10);

pub struct Meter {
    bar: ProgressBar,
    last_plain_line: Instant,
}

impl Meter {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{elapsed:>4} {wide_msg}")
            .expect("the template is valid");
        let bar = ProgressBar::new_spinner()
            .with_style(style)
            .with_finish(ProgressFinish::AndClear);
        Self { bar, last_plain_line: Instant::now() }
    }

    pub fn show(&mut self, status: String) {
        if !self.bar.is_hidden() {
            self.bar.set_message(status);
        } else if self.last_plain_line.elapsed() >= BETWEEN_PLAIN_LINES {
            self.last_plain_line = Instant::now();
            let _ = writeln!(io::stderr(), "{status}");
        }
    }

    /// Takes the line away while `print` runs.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}

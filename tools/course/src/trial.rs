//! Runs one exercise's test program, and fetches its verdict.
//!
//! The runner starts the program itself, not through cargo, so that it can
//! stop an endless loop and tell the learner's printing from the checker's.

use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};

use anyhow::{Result, bail};
use catalog::Exercise;
use protocol::progress::{self, Verdict};
use tempfile::{NamedTempFile, TempPath};

use crate::compile::find_libraries;
use crate::process::Process;
use crate::screen::fill;

const LINES_KEPT: usize = 200;
const LONGEST_LINE: u64 = 2_000;

pub struct Trial {
    program: Process,
    /// The test harness's own report.
    log: TempPath,
    printed: Vec<String>,
    overflowed: bool,
}

pub enum Tried {
    Judged(Verdict),
    /// It ended before a verdict, as explained.
    Crashed(String),
}

impl Trial {
    pub fn start(program: &Path, exercise: &Exercise) -> Result<Self> {
        let log = NamedTempFile::new()?.into_temp_path();
        let folder = exercise.root.join(&exercise.lesson);
        let mut command = Command::new(program);
        command
            .args(["--exact", &exercise.name, "--include-ignored"])
            .args(["--color", "never", "--logfile"])
            .arg(&log)
            .env("CARGO_MANIFEST_DIR", &folder)
            .current_dir(&folder)
            .stdin(Stdio::null());
        find_libraries(&mut command, &exercise.root)?;
        let program = Process::spawn_answer(command, LONGEST_LINE)?;
        Ok(Self { program, log, printed: Vec::new(), overflowed: false })
    }

    pub fn poll(&mut self, exercise: &Exercise) -> Result<Option<Tried>> {
        let status = self.program.poll(|line| {
            self.overflowed |= line.contains("has overflowed its stack");
            match self.printed.len() {
                ..LINES_KEPT => self.printed.push(line),
                LINES_KEPT => self.printed.push("(and more)".to_owned()),
                _ => {}
            }
        })?;
        let Some(status) = status else { return Ok(None) };
        let (log, printed) =
            (std::fs::read_to_string(&self.log)?, self.printed());
        if !log.is_empty() && !log.contains("test result:")
            || self.died(status)
        {
            return Ok(Some(Tried::Crashed(self.crash(exercise, status))));
        }
        // A stored verdict counts only if this run reported the same.
        let is_fresh = |verdict: &Verdict| match &verdict.failure {
            Some(text) => {
                text.lines().next().is_some_and(|l| log.contains(l))
            }
            None => status.success() && log.contains(" 1 passed"),
        };
        match progress::load(exercise)?.last_check.filter(is_fresh) {
            Some(verdict) => Ok(Some(Tried::Judged(verdict))),
            None => bail!("the checker stored no verdict:\n{printed}\n{log}"),
        }
    }

    /// What the learner's code printed.
    pub fn printed(&self) -> String {
        self.printed.join("\n").trim_matches('\n').to_owned()
    }

    fn died(&self, status: ExitStatus) -> bool {
        self.overflowed || status.code().is_none()
    }

    fn crash(&self, exercise: &Exercise, status: ExitStatus) -> String {
        let name = &exercise.name;
        fill(&if self.overflowed {
            format!(
                "{name}: crashed with a stack overflow. Look for a function \
                 that calls itself without end, or a loop that adds thousands \
                 of steps to the query."
            )
        } else {
            format!(
                "{name}: crashed before it gave an answer ({status}). Look \
                 for a call to `abort` or `exit`, or for a result too large \
                 for memory."
            )
        })
    }
}

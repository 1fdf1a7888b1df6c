//! Runs the program that checks one exercise, and reads the checker's report.
//!
//! The runner starts the program itself, not through cargo, so that it can
//! stop an endless loop.

use std::process::{ExitStatus, Stdio};

use anyhow::{Result, bail};
use catalog::Exercise;
use protocol::report::Report;
use tempfile::{NamedTempFile, TempPath};

use crate::executable::Executable;
use crate::process::Process;
use crate::screen::fill;

const LINES_KEPT: usize = 200;
const LONGEST_LINE: u64 = 2_000;

pub struct Judging {
    program: Process,
    report: TempPath,
    printed: Vec<String>,
    /// A stack overflow ends with the same signal as `abort`, so only Rust's
    /// message tells them apart. It chooses the advice, never the verdict.
    overflowed: bool,
}

pub struct Judged {
    /// The learner's file as it was compiled. After a crash it is not known.
    pub source: Option<String>,
    pub failure: Option<String>,
    /// What the learner's code printed.
    pub printed: String,
}

impl Judging {
    pub fn start(program: &Executable, exercise: &Exercise) -> Result<Self> {
        let report = NamedTempFile::new()?.into_temp_path();
        let folder = exercise.root.join(&exercise.lesson);
        let mut command = program.command()?;
        // The folder and the variable are as `cargo test` would set them.
        command
            .arg(&report)
            .env("CARGO_MANIFEST_DIR", &folder)
            .current_dir(&folder)
            .stdin(Stdio::null());
        let program = Process::spawn_answer(command, LONGEST_LINE)?;
        Ok(Self { program, report, printed: Vec::new(), overflowed: false })
    }

    pub fn poll(&mut self, name: &str) -> Result<Option<Judged>> {
        let status = self.program.poll(|line| {
            self.overflowed |= line.contains("has overflowed its stack");
            match self.printed.len() {
                ..LINES_KEPT => self.printed.push(line),
                LINES_KEPT => self.printed.push("(and more)".to_owned()),
                _ => {}
            }
        })?;
        let Some(status) = status else { return Ok(None) };
        let printed = self.printed.join("\n").trim_matches('\n').to_owned();
        let (source, failure) = match Report::read(&self.report) {
            Some(Report::Judged { source, failure }) => {
                (Some(source), failure)
            }
            Some(Report::Started) => (None, Some(self.crash(name, status))),
            Some(Report::Error { message }) => {
                bail!("the checker stored no verdict: {message}")
            }
            None => bail!("the checker did not start ({status}):\n{printed}"),
        };
        Ok(Some(Judged { source, failure, printed }))
    }

    fn crash(&self, name: &str, status: ExitStatus) -> String {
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

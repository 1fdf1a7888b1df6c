//! Checks one exercise or port for the runner, which stores the verdict.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow};
use catalog::Exercise;
use protocol::report::Report;

use crate::check::{Check, Solver};
use crate::judge::Judge;
use crate::port;
use crate::start::{silence_polars, start};
use crate::verdict::as_text;

/// Writes a [`Report`] to the file that the program's argument names.
pub fn check_and_report(
    place: [&str; 3],
    source: &[u8],
    learner: Solver,
    check: fn() -> Check,
) -> ExitCode {
    report_on(place, source, &[(place[2], learner)], check)
}

/// [`check_and_report`] for a port with a function for each of its outputs.
pub fn check_outputs_and_report(
    place: [&str; 3],
    source: &[u8],
    learners: &[(&str, Solver)],
) -> ExitCode {
    report_on(place, source, learners, Check::default)
}

fn report_on(
    [root, lesson, name]: [&str; 3],
    source: &[u8],
    learners: &[(&str, Solver)],
    check: fn() -> Check,
) -> ExitCode {
    let judge = || -> Result<Report> {
        let exercise = Exercise::find(Path::new(root), lesson, name)?;
        let source = as_text(source);
        let failure = match learners {
            [(_, learner)] if !exercise.is_port() => {
                let helpers = exercise.helpers(&source).sources;
                let judge = Judge::new(&exercise, check())?;
                judge.review(learner, &source, &helpers)
            }
            _ => port::review(&exercise, learners, check, &source)?,
        };
        Ok(Report::Judged { source, failure })
    };
    let work = || -> Result<()> {
        let file = std::env::args_os().nth(1);
        let file = file.context("run this through `cargo course check`")?;
        Report::Started.write(file.as_ref())?;
        silence_polars();
        // The answer's own panics are part of its verdict. This one is ours.
        let report = catch_unwind(AssertUnwindSafe(judge))
            .unwrap_or_else(|p| Err(anyhow!("{}", errors::panic_reason(&*p))))
            .unwrap_or_else(|e| Report::Error { message: format!("{e:#}") });
        Ok(report.write(file.as_ref())?)
    };
    start(|| lesson::report(work))
}

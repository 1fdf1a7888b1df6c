//! Judges changed model solutions, for `cargo mutate`.

use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use anyhow::{Context, Result};
use protocol::report::MutantReport;

use crate::check::{Check, Solver};
use crate::judge::Judge;
use crate::start::silence_polars;

/// An exercise's name and check, and its mutants, each with a number.
pub type Mutants = (&'static str, fn() -> Check, &'static [(usize, Solver)]);

/// A changed loop may never end.
const PATIENCE: Duration = Duration::from_secs(120);

/// Prints a [`MutantReport`] before and after each mutant.
pub fn judge_mutants(
    root: &str,
    lesson: &str,
    all: &[Mutants],
) -> Result<()> {
    silence_polars();
    let (progress, watchdog) = mpsc::channel();
    std::thread::spawn(move || {
        loop {
            match watchdog.recv_timeout(PATIENCE) {
                Ok(()) => {}
                Err(RecvTimeoutError::Disconnected) => break,
                Err(RecvTimeoutError::Timeout) => std::process::exit(1),
            }
        }
    });
    let exercises = catalog::exercises_of(Path::new(root), lesson)?;
    for (name, check, mutants) in all {
        let exercise = exercises.iter().find(|each| each.name == *name);
        let judge = Judge::new(exercise.context(*name)?, check())?;
        for (number, mutant) in *mutants {
            MutantReport { mutant: *number, passed: false }.print()?;
            progress.send(())?;
            let passed = judge.first_fault(mutant).is_none();
            MutantReport { mutant: *number, passed }.print()?;
        }
    }
    Ok(())
}

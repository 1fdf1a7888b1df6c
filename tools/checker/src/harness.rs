//! Presents a lesson's exercises to `cargo test`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use catalog::{Exercise, Helpers};
use libtest_mimic::{Arguments, Failed, Trial};
use protocol::progress::{self, Verdict};

use crate::check::{Check, Solver};
use crate::entry::Entry;
use crate::self_test;
use crate::start::start;
use crate::verdict::Judge;

pub fn run(lesson: &str, entries: &[Entry]) -> ExitCode {
    present(|root| trials(root, lesson, entries))
}

/// Checks one exercise or port, with none of the course's own tests. `helpers`
/// is their digest when the runner began the build.
pub fn run_alone(
    [_, lesson, name]: [&'static str; 3],
    compiled_source: &'static [u8],
    helpers: &'static str,
    learner: Solver,
    demands: fn() -> Check,
) -> ExitCode {
    let entry = Entry {
        name,
        compiled_source,
        learner,
        model: learner,
        check: demands,
    };
    present(|root| {
        let exercise = Exercise::find(root, lesson, name)?;
        let test = move || check(&exercise, &entry, Some(helpers));
        Ok(vec![Trial::test(name, test)])
    })
}

fn present(
    trials_in: impl FnOnce(&Path) -> Result<Vec<Trial>> + Send,
) -> ExitCode {
    start(|| {
        let arguments = Arguments::from_args();
        // Both are reported in words, as part of a verdict or not at all.
        std::panic::set_hook(Box::new(|_| {}));
        polars::error::set_warning_function(|_, _| {});
        match root().and_then(|root| trials_in(&root)) {
            Ok(trials) => libtest_mimic::run(&arguments, trials).exit_code(),
            Err(error) => {
                eprintln!("error: {error:#}");
                ExitCode::FAILURE
            }
        }
    })
}

fn root() -> Result<PathBuf> {
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let folder = folder.context("run this through `cargo test`")?;
    Ok(folder
        .parent()
        .context("the lesson is not in a workspace")?
        .to_owned())
}

fn trials(
    root: &Path,
    lesson: &str,
    entries: &[Entry],
) -> Result<Vec<Trial>> {
    let exercises = catalog::exercises_of(root, lesson)?;
    let pairs: Vec<_> = exercises.into_iter().zip(entries.to_vec()).collect();
    let mut trials = Vec::new();
    for (exercise, entry) in pairs.clone() {
        let started = exercise.is_started()?;
        let trial =
            Trial::test(entry.name, move || check(&exercise, &entry, None));
        trials.push(match started {
            true => trial,
            false => trial.with_kind("not started").with_ignored_flag(true),
        });
    }
    // Their names hold no exercise's, so that a filter picks that one alone.
    let measure =
        std::env::var_os(self_test::PORTED).map(|_| self_test::MEASURE_PORT);
    for (name, test) in self_test::ALL.into_iter().chain(measure) {
        let pairs = pairs.clone();
        trials.push(Trial::test(name, move || {
            let faults: Vec<_> = (pairs.iter())
                .filter_map(|(exercise, entry)| {
                    let judge = Judge::new(exercise, (entry.check)());
                    let error = judge.and_then(|j| test(&j, entry)).err()?;
                    Some(format!("{}: {error:#}", entry.name))
                })
                .collect();
            if faults.is_empty() {
                Ok(())
            } else {
                Err(faults.join("\n\n").into())
            }
        }));
    }
    Ok(trials)
}

fn check(
    exercise: &Exercise,
    entry: &Entry,
    compiled_helpers: Option<&str>,
) -> Result<(), Failed> {
    let in_full = |error| Failed::from(format!("{error:#}"));
    let judge = Judge::new(exercise, (entry.check)()).map_err(in_full)?;
    let source =
        String::from_utf8_lossy(entry.compiled_source).replace("\r\n", "\n");
    let helpers = exercise.helpers(&source);
    let digest = match compiled_helpers {
        Some(digest) => digest,
        None => digest_if_compiled(&helpers).map_err(in_full)?,
    };
    let failure = judge.review(&entry.learner, &source, &helpers.sources);
    let helpers = Some(digest.to_owned());
    let verdict = Verdict { source, helpers, failure: failure.clone() };
    let saved = progress::update(exercise, |p| p.last_check = Some(verdict));
    if let Err(error) = saved {
        eprintln!("note: progress was not saved: {error:#}");
    }
    failure.map_or(Ok(()), |text| Err(text.into()))
}

/// Under `cargo test`, nothing has noted what the helpers were at the build.
fn digest_if_compiled(helpers: &Helpers) -> Result<&str> {
    if let Some(file) = helpers.changed_since(&std::env::current_exe()?) {
        bail!(
            "{} has changed since cargo built this test. Run it again",
            file.display()
        );
    }
    Ok(&helpers.digest)
}

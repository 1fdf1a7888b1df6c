//! Presents a lesson's exercises to `cargo test`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use catalog::progress::Verdict;
use catalog::{Exercise, Helpers};
use libtest_mimic::{Arguments, Failed, Trial};

use crate::compiled::CompiledExercise;
use crate::judge::Judge;
use crate::self_test;
use crate::start::{silence_polars, start};
use crate::verdict::as_text;

pub fn run(lesson: &str, all_compiled: &[CompiledExercise]) -> ExitCode {
    start(|| {
        let arguments = Arguments::from_args();
        silence_polars();
        match root().and_then(|root| tests(&root, lesson, all_compiled)) {
            Ok(tests) => libtest_mimic::run(&arguments, tests).exit_code(),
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
    let root = folder.parent().context("the lesson is not in a workspace")?;
    Ok(root.to_owned())
}

fn tests(
    root: &Path,
    lesson: &str,
    all_compiled: &[CompiledExercise],
) -> Result<Vec<Trial>> {
    let exercises = catalog::exercises_of(root, lesson)?;
    let pairs: Vec<_> =
        exercises.into_iter().zip(all_compiled.to_vec()).collect();
    let mut tests = Vec::new();
    for (exercise, compiled) in pairs.clone() {
        let started = exercise.is_started()?;
        let test =
            Trial::test(compiled.name, move || check(&exercise, &compiled));
        tests.push(match started {
            true => test,
            false => test.with_kind("not started").with_ignored_flag(true),
        });
    }
    // These loop over the exercises and are not named after them, so that
    // `cargo test NAME` runs only the learner's check.
    let measure =
        std::env::var_os(self_test::PORTED).map(|_| self_test::MEASURE_PORT);
    for (name, test) in self_test::ALL.into_iter().chain(measure) {
        let pairs = pairs.clone();
        tests.push(Trial::test(name, move || {
            let faults: Vec<_> = (pairs.iter())
                .filter_map(|(exercise, compiled)| {
                    let judge = Judge::new(exercise, (compiled.check)());
                    let tested =
                        judge.and_then(|j| test(&j, &compiled.model));
                    Some(format!("{}: {:#}", compiled.name, tested.err()?))
                })
                .collect();
            if faults.is_empty() {
                Ok(())
            } else {
                Err(faults.join("\n\n").into())
            }
        }));
    }
    Ok(tests)
}

fn check(
    exercise: &Exercise,
    compiled: &CompiledExercise,
) -> Result<(), Failed> {
    let in_full = |error| Failed::from(format!("{error:#}"));
    let judge = Judge::new(exercise, (compiled.check)()).map_err(in_full)?;
    let source = as_text(compiled.source);
    let helpers = exercise.helpers(&source);
    require_compiled(&helpers).map_err(in_full)?;
    let failure = judge.review(&compiled.learner, &source, &helpers.sources);
    let helpers = Some(helpers.digest);
    let verdict = Verdict { source, helpers, failure: failure.clone() };
    let saved = exercise.update_progress(|p| p.last_check = Some(verdict));
    if let Err(error) = saved {
        eprintln!("note: progress was not saved: {error:#}");
    }
    failure.map_or(Ok(()), |text| Err(text.into()))
}

/// A verdict is stored with the helpers as they are now, so this program must
/// have been built from those.
fn require_compiled(helpers: &Helpers) -> Result<()> {
    if let Some(file) = helpers.changed_since(&std::env::current_exe()?) {
        bail!(
            "{} has changed since cargo built this test. Run it again",
            file.display()
        );
    }
    Ok(())
}

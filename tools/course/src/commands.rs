//! The short commands: the welcome, `check`, `hint` and `reset`.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use catalog::Exercise;
use catalog::text_file::replace;

use crate::check::Check;
use crate::course::Course;
use crate::listing::{tally, unreadable};
use crate::outcome::Outcome;
use crate::process::{Interrupt, wait};
use crate::screen::{self, fill, introduce_next};

const COMMON_COMMANDS: &str = "\
cargo course watch    checks your answer each time you save
cargo course check    checks once
cargo course run      prints what your code returns
cargo course hint     gives a hint
cargo course quiz     asks what you remember of a lesson
cargo course list     shows every exercise
cargo course --help   shows the other commands";

pub fn welcome(course: &Course) -> String {
    let done = tally(&course.exercises);
    let notes = unreadable(&course.exercises);
    let next = introduce_next(course.next());
    format!("Exercises: {done}\n\n{notes}{next}\n\n{COMMON_COMMANDS}")
}

fn outcome_of(exercise: &Exercise) -> Result<Outcome> {
    if !exercise.is_started()? {
        return Ok(Outcome::NotStarted);
    }
    let mut check = Check::new(exercise, Interrupt::Signal, None);
    wait(|| check.poll())
}

pub fn require_pass(exercise: &Exercise) -> Result<()> {
    ensure!(
        outcome_of(exercise)?.is_pass(),
        "{0} does not pass yet. `cargo course check {0}` says why",
        exercise.name
    );
    Ok(())
}

pub fn check(course: &Course, name: Option<&str>) -> Result<ExitCode> {
    let exercise = course.choose(name)?;
    let outcome = outcome_of(exercise)?;
    let mut text = outcome.describe(exercise);
    let code = ExitCode::from(u8::from(!outcome.is_pass()));
    if outcome.is_pass() && !exercise.is_port() {
        text +=
            &format!("\n\n{}", introduce_next(course.next_after(exercise)));
    }
    match screen::say(&text) {
        Err(error) if !screen::is_closed(&error) => Err(error),
        // The exit code is the verdict, even if nobody reads the text.
        _ => Ok(code),
    }
}

/// The hints shown so far, and one more.
pub fn hint(exercise: &Exercise) -> Result<String> {
    let (hints, name) = (exercise.task()?.hints, &exercise.name);
    if exercise.is_port() {
        let title = format!("From docs/spark-to-polars.md, for {name}");
        let hints = hints.iter().map(|hint| fill(hint));
        return Ok([title]
            .into_iter()
            .chain(hints)
            .collect::<Vec<_>>()
            .join("\n\n"));
    }
    let total = hints.len();
    let shown = exercise.progress()?.hints_shown.saturating_add(1).min(total);
    exercise.update_progress(|progress| progress.hints_shown = shown)?;
    let mut parts = vec![format!("Hints for {name}")];
    parts.extend((1..=shown).zip(hints).map(|(number, hint)| {
        fill(&format!("{number} of {total}: {}", hint.replace('\n', " ")))
    }));
    parts.push(if shown < total {
        "Ask again to get the next hint.".to_owned()
    } else {
        format!(
            "That was the last hint.\nSolution: cargo course solution {name}"
        )
    });
    Ok(parts.join("\n\n"))
}

pub fn reset(exercise: &Exercise) -> Result<String> {
    let (starter, file) = (exercise.starter()?, exercise.short_path());
    let kept = match fs::read(exercise.path()) {
        Ok(work) if work == starter.as_bytes() => {
            return Ok(fill(&format!("{file} is already the starter.")));
        }
        Ok(work) => {
            let copy = back_up(exercise, &work).with_context(|| {
                format!("cannot back up {file} in .course/backups, so it was not reset")
            })?;
            format!("Your work is kept in {copy}\n")
        }
        Err(error) if error.kind() == ErrorKind::NotFound => String::new(),
        Err(error) => {
            return Err(error).context(format!("cannot read {file}"));
        }
    };
    replace(&exercise.path(), &starter)?;
    Ok(fill(&format!("{kept}Wrote the starter to {file}")))
}

/// Writes `work` to the first free `NAME.N.rs`, and returns its short path.
pub fn back_up(exercise: &Exercise, work: &[u8]) -> Result<String> {
    fs::create_dir_all(exercise.root.join(".course/backups"))?;
    let mut number = 1;
    loop {
        let copy = format!(".course/backups/{}.{number}.rs", exercise.name);
        match File::create_new(exercise.root.join(&copy)) {
            Ok(mut file) => {
                file.write_all(work)?;
                file.sync_all()?;
                return Ok(copy);
            }
            Err(e) if e.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(error.into()),
        }
    }
}

//! Carries the stored verdicts over an update. A new task above an answer, or a
//! rewritten recipe beneath it, would otherwise make it "unchecked".

use std::path::Path;

use anyhow::Result;
use catalog::progress::State;
use catalog::{Exercise, LESSONS};

/// The exercises and ports whose verdicts hold, each with its source.
pub struct Verdicts(Vec<(Exercise, String)>);

impl Verdicts {
    pub fn that_hold(root: &Path) -> Self {
        // An older course lacks some of the lessons.
        let lessons = LESSONS.map(|name| catalog::exercises_of(root, name));
        let all = lessons.into_iter().flatten().flatten();
        let checked = all.chain(catalog::every_port(root)).filter(|each| {
            matches!(each.state(), Ok(State::Done | State::Failing))
        });
        let with_source = |each: Exercise| {
            let source = each.source().ok()?;
            Some((each, source))
        };
        Self(checked.filter_map(with_source).collect())
    }

    pub fn carry_over(self) {
        for (exercise, before) in self.0 {
            // If this fails, the exercise only has to be checked again.
            let _ = carry_over(&exercise, &before);
        }
    }
}

fn carry_over(exercise: &Exercise, before: &str) -> Result<()> {
    let source = exercise.source()?;
    if exercise.state()? != State::Unchecked
        || !code(&source).eq(code(before))
    {
        return Ok(());
    }
    let mut verdict = exercise.progress()?.last_check;
    if let Some(verdict) = &mut verdict {
        verdict.helpers = Some(exercise.helpers(&source).digest);
        verdict.source = source;
    }
    exercise.update_progress(|progress| progress.last_check = verdict)
}

fn code(source: &str) -> impl Iterator<Item = &str> {
    let lines = source.trim_start_matches('\u{feff}').lines();
    lines.filter(|line| !line.starts_with("//"))
}

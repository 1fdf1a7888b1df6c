//! One check, from build to verdict. It is polled, so that `watch` can
//! answer keys and saves meanwhile.

use std::fs::File;
use std::time::{Duration, Instant, SystemTime};

use anyhow::{Context, Result, ensure};
use catalog::Exercise;
use protocol::progress::{self, Verdict};

use crate::compile::Built;
use crate::diagnostics::{Diagnostic, explain};
use crate::entry::Entry;
use crate::meter::Meter;
use crate::outcome::Outcome;
use crate::process::Interrupt;
use crate::shortcut::{Rebuild, Shortcut};
use crate::trial::{Trial, Tried};

pub const POLL: Duration = Duration::from_millis(5);
const SUSPICIOUSLY_LONG: Duration = Duration::from_secs(10);

pub struct Check<'a> {
    exercise: &'a Exercise,
    /// The learner's file when the build began.
    source: String,
    /// The digest of the code that it used then.
    helpers: String,
    stage: Stage<'a>,
    interrupt: Interrupt,
    shortcut: Option<&'a Shortcut>,
    touched: bool,
    pub meter: Meter,
}

enum Stage<'a> {
    Due,
    Building { build: Rebuild<'a>, outdated: bool },
    Running { trial: Trial, since: Instant },
}

impl<'a> Check<'a> {
    pub fn new(
        exercise: &'a Exercise,
        interrupt: Interrupt,
        shortcut: Option<&'a Shortcut>,
    ) -> Self {
        Self {
            exercise,
            source: String::new(),
            helpers: String::new(),
            stage: Stage::Due,
            interrupt,
            shortcut,
            touched: false,
            meter: Meter::new(),
        }
    }

    /// Checks `exercise` instead. A long build is left to finish.
    pub fn restart(&mut self, exercise: &'a Exercise) {
        (self.exercise, self.touched) = (exercise, false);
        match &mut self.stage {
            Stage::Building { build, outdated } if !build.is_brief() => {
                *outdated = true;
            }
            _ => self.stage = Stage::Due,
        }
    }

    /// The outcome once there is one. It is always for the code as it is now.
    pub fn poll(&mut self) -> Result<Option<Outcome>> {
        self.meter.show(self.status());
        match &mut self.stage {
            Stage::Due => return self.build(),
            Stage::Building { build, outdated } => {
                let Some(built) = build.poll()? else { return Ok(None) };
                if !*outdated && self.is_current() {
                    return self.after_build(built);
                }
            }
            Stage::Running { trial, .. } => {
                let Some(tried) = trial.poll(self.exercise)? else {
                    return Ok(None);
                };
                let printed = trial.printed();
                if self.is_current() {
                    return self.after_trial(tried, printed);
                }
            }
        }
        self.stage = Stage::Due;
        Ok(None)
    }

    fn build(&mut self) -> Result<Option<Outcome>> {
        self.source = self.exercise.source()?;
        // Say now, not after the build, if a verdict could not be stored.
        progress::load(self.exercise)?;
        let helpers = self.exercise.helpers(&self.source);
        let entry = Entry::to_check(self.exercise, &self.source, &helpers)?;
        self.helpers = helpers.digest;
        let build = Rebuild::start(entry, self.interrupt, self.shortcut)?;
        self.stage = Stage::Building { build, outdated: false };
        Ok(None)
    }

    fn after_build(&mut self, built: Built) -> Result<Option<Outcome>> {
        match built {
            Built::Errors(errors) => self.unbuilt(&errors).map(Some),
            Built::Program(_) if !self.exercise.is_started()? => {
                Ok(Some(Outcome::NotStarted))
            }
            Built::Program(program) => {
                let trial = Trial::start(&program, self.exercise)?;
                self.stage = Stage::Running { trial, since: Instant::now() };
                Ok(None)
            }
        }
    }

    fn unbuilt(&self, errors: &[Diagnostic]) -> Result<Outcome> {
        self.store_failure("does not compile")?;
        let Exercise { root, name, .. } = self.exercise;
        Ok(Outcome::Unbuilt(explain(root, name, errors)))
    }

    fn after_trial(
        &mut self,
        tried: Tried,
        printed: String,
    ) -> Result<Option<Outcome>> {
        let failure = match tried {
            Tried::Judged(verdict) if verdict.source == self.source => {
                verdict.failure
            }
            Tried::Judged(_) => return self.touch().map(|()| None),
            Tried::Crashed(explanation) => {
                self.store_failure(&explanation)?;
                Some(explanation)
            }
        };
        Ok(Some(Outcome::Ran { failure, printed }))
    }

    /// The file was changed during the build, and then changed back.
    fn touch(&mut self) -> Result<()> {
        let cure = format!(
            "cargo did not notice the change to {}. Save it again",
            self.exercise.short_path()
        );
        ensure!(!self.touched, cure);
        (File::options().write(true).open(self.exercise.path()))
            .and_then(|file| file.set_modified(SystemTime::now()))
            .context(cure)?;
        (self.stage, self.touched) = (Stage::Due, true);
        Ok(())
    }

    /// For the failures that the checker is not there to store.
    fn store_failure(&self, failure: &str) -> Result<()> {
        let verdict = Verdict {
            source: self.source.clone(),
            helpers: Some(self.helpers.clone()),
            failure: Some(failure.to_owned()),
        };
        progress::update(self.exercise, |p| p.last_check = Some(verdict))
    }

    fn is_current(&self) -> bool {
        self.exercise.source().is_ok_and(|source| source == self.source)
            && self.exercise.helpers(&self.source).digest == self.helpers
    }

    fn status(&self) -> String {
        match &self.stage {
            Stage::Building { build, .. } => build.status(),
            Stage::Running { since, .. }
                if since.elapsed() > SUSPICIOUSLY_LONG =>
            {
                "Still running. Look for an endless loop".to_owned()
            }
            _ => format!("Checking {}", self.exercise.name),
        }
    }
}

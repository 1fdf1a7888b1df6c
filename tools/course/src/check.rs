//! One check, from build to verdict. It is polled, so that `watch` can
//! answer keys and saves meanwhile.

use std::cell::RefCell;
use std::fs::File;
use std::time::{Duration, Instant, SystemTime};

use anyhow::{Context, Result, ensure};
use catalog::Exercise;
use catalog::progress::Verdict;

use crate::compile::{Build, Built};
use crate::diagnostics::explain;
use crate::judging::{Judged, Judging};
use crate::meter::Meter;
use crate::outcome::Outcome;
use crate::process::Interrupt;
use crate::program::Program;
use crate::rustc_replay::Replay;

const SUSPICIOUSLY_LONG: Duration = Duration::from_secs(10);

pub struct Check<'a> {
    exercise: &'a Exercise,
    /// The learner's file when the build began.
    source: String,
    /// The digest of the code that it used then.
    helpers: String,
    stage: Stage,
    interrupt: Interrupt,
    /// Where `watch` keeps the compiler's call, from one check to the next.
    replay: Option<&'a RefCell<Option<Replay>>>,
    touched: bool,
    pub meter: Meter,
}

enum Stage {
    Due,
    Building { build: Box<Build>, outdated: bool },
    Running { judging: Judging, since: Instant },
}

impl<'a> Check<'a> {
    pub fn new(
        exercise: &'a Exercise,
        interrupt: Interrupt,
        replay: Option<&'a RefCell<Option<Replay>>>,
    ) -> Self {
        Self {
            exercise,
            source: String::new(),
            helpers: String::new(),
            stage: Stage::Due,
            interrupt,
            replay,
            touched: false,
            meter: Meter::new(),
        }
    }

    /// Checks `exercise` instead. Cargo is left to finish first, as it may be
    /// minutes into Polars.
    pub fn restart(&mut self, exercise: &'a Exercise) {
        (self.exercise, self.touched) = (exercise, false);
        match &mut self.stage {
            Stage::Building { build, outdated } if !build.is_replay => {
                *outdated = true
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
                if let Some(replay) = self.replay.filter(|_| !build.is_replay)
                {
                    replay.replace(build.recorded());
                }
                if !*outdated && self.is_current() {
                    return self.after_build(built);
                }
            }
            Stage::Running { judging, .. } => {
                let Some(judged) = judging.poll(&self.exercise.name)? else {
                    return Ok(None);
                };
                if self.is_current() {
                    return self.after_judging(judged);
                }
            }
        }
        self.stage = Stage::Due;
        Ok(None)
    }

    fn build(&mut self) -> Result<Option<Outcome>> {
        self.source = self.exercise.source()?;
        // Say now, not after the build, if a verdict could not be stored.
        self.exercise.progress()?;
        let helpers = self.exercise.helpers(&self.source);
        let program =
            Program::to_check(self.exercise, &self.source, &helpers)?;
        self.helpers = helpers.digest;
        let build = Box::new(match self.replay {
            Some(replay) => Build::replay_or_record(
                &program,
                self.interrupt,
                replay.borrow_mut().as_mut(),
            )?,
            None => Build::start(&program, self.interrupt)?,
        });
        self.stage = Stage::Building { build, outdated: false };
        Ok(None)
    }

    fn after_build(&mut self, built: Built) -> Result<Option<Outcome>> {
        match built {
            Built::Errors(errors) => {
                self.store(Some("does not compile".to_owned()))?;
                let Exercise { root, name, .. } = self.exercise;
                Ok(Some(Outcome::Unbuilt(explain(root, name, &errors))))
            }
            Built::Executable(_) if !self.exercise.is_started()? => {
                Ok(Some(Outcome::NotStarted))
            }
            Built::Executable(program) => {
                let judging = Judging::start(&program, self.exercise)?;
                self.stage =
                    Stage::Running { judging, since: Instant::now() };
                Ok(None)
            }
        }
    }

    fn after_judging(&mut self, judged: Judged) -> Result<Option<Outcome>> {
        let Judged { source, failure, printed } = judged;
        if source.is_some_and(|compiled| compiled != self.source) {
            return self.touch().map(|()| None);
        }
        self.store(failure.clone())?;
        Ok(Some(Outcome::Ran { failure, printed }))
    }

    /// Has cargo compile the file again. It was changed during the build and
    /// then changed back, so the program holds code that is no longer there.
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

    fn store(&self, failure: Option<String>) -> Result<()> {
        let verdict = Verdict {
            source: self.source.clone(),
            helpers: Some(self.helpers.clone()),
            failure,
        };
        self.exercise.update_progress(|p| p.last_check = Some(verdict))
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

//! What the learner has done, in `.course/progress/NAME.json`.
//!
//! One file for each exercise, by name, so that adding or reordering
//! exercises changes nothing. Each is replaced whole, so Ctrl-C loses nothing.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};

use crate::text_file::read;
pub use crate::text_file::replace;
use crate::{Exercise, PORTS};

const VERSION: u32 = 1;

/// What is stored about one exercise.
#[derive(Debug, Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Progress {
    pub hints_shown: usize,
    pub last_check: Option<Verdict>,
}

/// The outcome of a check. It holds for as long as the file is `source`, and
/// the code that it uses is the same too.
#[derive(Debug, Deserialize, Serialize)]
pub struct Verdict {
    pub source: String,
    /// The digest of its [`Helpers`](crate::Helpers). Earlier releases of the
    /// course stored none.
    pub helpers: Option<String>,
    /// The explanation, or nothing if the exercise passed.
    pub failure: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    NotStarted,
    /// Edited since the last check, or never checked.
    Unchecked,
    Failing,
    Done,
}

#[derive(Deserialize, Serialize)]
struct Stored<T> {
    version: u32,
    #[serde(flatten)]
    progress: T,
}

impl Exercise {
    pub fn state(&self) -> Result<State> {
        let progress = self.progress()?;
        if !self.is_started()? {
            return Ok(State::NotStarted);
        }
        Ok(match progress.last_check {
            Some(verdict)
                if verdict.source == self.source()?
                    && has_same_helpers(self, &verdict) =>
            {
                verdict.failure.map_or(State::Done, |_| State::Failing)
            }
            _ => State::Unchecked,
        })
    }

    pub fn progress(&self) -> Result<Progress> {
        let path = path_of(self);
        if !path.exists() {
            return Ok(Progress::default());
        }
        let (text, shown) = (read(&path)?, path.display());
        let damaged =
            || format!("{shown} is damaged. Delete it and check again");
        let Stored::<serde_json::Value> { version, progress } =
            serde_json::from_str(&text).with_context(damaged)?;
        ensure!(
            version == VERSION,
            "{shown} has version {version}, which a newer course wrote. \
         Run `cargo course update`, or delete the file and check again"
        );
        serde_json::from_value(progress).with_context(damaged)
    }

    pub fn update_progress(
        &self,
        change: impl FnOnce(&mut Progress),
    ) -> Result<()> {
        let mut progress = self.progress()?;
        // A verdict without a digest holds while its file is newer than the
        // helpers. Writing the file now would make an outdated one hold again.
        progress.last_check.take_if(|verdict| {
            verdict.helpers.is_none() && !has_same_helpers(self, verdict)
        });
        change(&mut progress);
        let stored = Stored { version: VERSION, progress };
        replace(&path_of(self), &serde_json::to_string_pretty(&stored)?)
    }
}

fn has_same_helpers(exercise: &Exercise, verdict: &Verdict) -> bool {
    let helpers = exercise.helpers(&verdict.source);
    match &verdict.helpers {
        Some(digest) => *digest == helpers.digest,
        None => (path_of(exercise).metadata())
            .and_then(|file| file.modified())
            .is_ok_and(|checked| !helpers.were_saved_after(checked)),
    }
}

fn path_of(exercise: &Exercise) -> PathBuf {
    // Ports have their own folder, as a new exercise may take a port's name.
    let home = if exercise.is_port() { PORTS } else { ".course" };
    let folder = exercise.root.join(home).join("progress");
    folder.join(format!("{}.json", exercise.name))
}

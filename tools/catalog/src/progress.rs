//! What the learner has done, in `.course/progress/NAME.json`.
//!
//! One file for each exercise, by name, so that adding or reordering
//! exercises changes nothing. Each is replaced whole, so Ctrl-C loses nothing.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};

use crate::exercise::{Exercise, read};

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
                    && self.has_same_helpers(&verdict) =>
            {
                verdict.failure.map_or(State::Done, |_| State::Failing)
            }
            _ => State::Unchecked,
        })
    }

    fn has_same_helpers(&self, verdict: &Verdict) -> bool {
        let helpers = self.helpers(&verdict.source);
        match &verdict.helpers {
            Some(digest) => *digest == helpers.digest,
            None => (self.progress_path().metadata())
                .and_then(|file| file.modified())
                .is_ok_and(|checked| !helpers.were_saved_after(checked)),
        }
    }

    pub fn progress(&self) -> Result<Progress> {
        let path = self.progress_path();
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
             Update the course, or delete the file and check again"
        );
        serde_json::from_value(progress).with_context(damaged)
    }

    pub fn update_progress(
        &self,
        change: impl FnOnce(&mut Progress),
    ) -> Result<()> {
        let mut progress = self.progress()?;
        // A verdict without a digest goes by this file's time, which is about
        // to move on.
        progress.last_check.take_if(|verdict| {
            verdict.helpers.is_none() && !self.has_same_helpers(verdict)
        });
        change(&mut progress);
        let stored = Stored { version: VERSION, progress };
        replace(
            &self.progress_path(),
            &serde_json::to_string_pretty(&stored)?,
        )
    }

    fn progress_path(&self) -> PathBuf {
        // A later lesson may take the name of a port.
        let home = if self.is_port() { crate::PORTS } else { ".course" };
        let folder = self.root.join(home).join("progress");
        folder.join(format!("{}.json", self.name))
    }
}

/// Writes `text` to `path` in one step, creating its folder if need be.
pub fn replace(path: &Path, text: &str) -> Result<()> {
    let write = || -> Result<()> {
        let folder = path.parent().context("it has no folder")?;
        std::fs::create_dir_all(folder)?;
        // `File::create` gives the usual permissions, not a secret's.
        let mut file = tempfile::Builder::new()
            .make_in(folder, |path| std::fs::File::create_new(path))?;
        file.write_all(text.as_bytes())?;
        file.persist(path)?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

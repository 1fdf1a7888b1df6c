//! How each question went last time, in `.course/quiz/LESSON.json`.
//!
//! It goes by the question's id, so questions may be added, removed and
//! reordered. The file is replaced whole, so Ctrl-C cannot damage it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use catalog::text_file::{read, replace};
use serde::{Deserialize, Serialize};

use crate::question::Question;

const VERSION: u32 = 1;

/// In the order in which a sitting asks them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Missed,
    New,
    Known,
}

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

#[derive(Deserialize, Serialize)]
pub struct Memory {
    version: u32,
    questions: BTreeMap<String, LastAnswer>,
}

#[derive(Deserialize, Serialize)]
struct LastAnswer {
    /// The digest of the question as it was asked.
    asked: String,
    missed: bool,
    attempts: u32,
}

impl Memory {
    pub fn of(root: &Path, lesson: &str) -> Result<Self> {
        let path = path_of(root, lesson);
        if !path.exists() {
            return Ok(Self { version: VERSION, questions: BTreeMap::new() });
        }
        let (text, shown) = (read(&path)?, path.display());
        let damaged = || {
            format!("{shown} is damaged. Delete it to start that quiz afresh")
        };
        let Versioned { version } =
            serde_json::from_str(&text).with_context(damaged)?;
        ensure!(
            version == VERSION,
            "{shown} has version {version}, which this course cannot read. \
             Update the course, or delete the file to start that quiz afresh"
        );
        serde_json::from_str(&text).with_context(damaged)
    }

    /// A question that has changed since it was answered rightly is new again.
    pub fn standing(&self, question: &Question) -> Standing {
        match self.questions.get(&question.id) {
            Some(last) if last.missed => Standing::Missed,
            Some(last) if last.asked == question.digest() => Standing::Known,
            _ => Standing::New,
        }
    }

    pub fn attempts(&self, question: &Question) -> u32 {
        self.questions.get(&question.id).map_or(0, |last| last.attempts)
    }
}

/// Reads the file again first, to keep what another terminal has stored.
pub fn store(root: &Path, question: &Question, missed: bool) -> Result<()> {
    let mut memory = Memory::of(root, &question.lesson)?;
    let attempts = memory.attempts(question).wrapping_add(1);
    let last = LastAnswer { asked: question.digest(), missed, attempts };
    memory.questions.insert(question.id.clone(), last);
    let text = serde_json::to_string_pretty(&memory)?;
    replace(&path_of(root, &question.lesson), &text)
}

fn path_of(root: &Path, lesson: &str) -> PathBuf {
    root.join(".course").join("quiz").join(format!("{lesson}.json"))
}

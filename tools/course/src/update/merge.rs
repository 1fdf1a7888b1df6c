//! Decides what becomes of one file that the new course changes.

use anyhow::Result;
use catalog::text_file::decode;

use super::git::Git;

/// A file in the course that the learner has, and in the new one.
pub struct Change<'a> {
    pub path: &'a str,
    pub old: Option<&'a [u8]>,
    pub new: Option<&'a [u8]>,
}

pub enum Merged {
    Kept,
    Written(Vec<u8>),
    Removed,
    Conflict,
}

/// What an update means for the learner's file of one exercise.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum News {
    Added,
    Refreshed,
    RefreshedWithNewTask,
    AnswerUnderNewTask,
    AnswerUnderOldTask,
    FileWasThere,
    Dropped,
    AnswerToDropped,
}

impl Change<'_> {
    /// `mine` is the learner's version: committed, staged or on disk.
    pub fn merge(&self, git: &Git, mine: Option<&[u8]>) -> Result<Merged> {
        let written =
            |text: &[u8]| Merged::Written(self.ended_like(mine, text));
        let the_new = || self.new.map_or(Merged::Removed, written);
        let Some(mine) = mine.filter(|_| !same(mine, self.old)) else {
            return Ok(the_new());
        };
        if same(Some(mine), self.new) {
            return Ok(Merged::Kept);
        }
        if self.exercise().is_some() {
            let renewed = self.under_new_task(mine);
            return Ok(renewed.map_or(Merged::Kept, Merged::Written));
        }
        let merged = match self.old.zip(self.new) {
            Some((old, new)) => {
                git.merge_text(&with_lf(mine), &with_lf(old), &with_lf(new))?
            }
            None => None,
        };
        Ok(match merged {
            Some(text) => written(&text),
            // Cargo adds the learner's own crates to it again.
            None if self.path == "Cargo.lock" => the_new(),
            None if self.path == ".vscode/settings.json" => Merged::Kept,
            None => Merged::Conflict,
        })
    }

    /// Nothing, if this is no exercise or there is nothing to tell.
    pub fn news(&self, mine: Option<&[u8]>) -> Option<News> {
        self.exercise()?;
        let is_untouched =
            mine.is_none() || same(mine, self.old) || same(mine, self.new);
        let (old, new) = match (self.old, self.new, is_untouched) {
            (None, _, true) => return Some(News::Added),
            (None, _, false) => return Some(News::FileWasThere),
            (_, None, true) => return Some(News::Dropped),
            (_, None, false) => return Some(News::AnswerToDropped),
            (Some(old), Some(new), _) => (task_in(old), task_in(new)),
        };
        let has_task =
            |task: &str| decode(mine.unwrap_or(b"")).contains(task);
        match (is_untouched, old == new) {
            (true, true) => Some(News::Refreshed),
            (true, false) => Some(News::RefreshedWithNewTask),
            (false, true) => None,
            _ if has_task(&old) || has_task(&new) => {
                Some(News::AnswerUnderNewTask)
            }
            _ => Some(News::AnswerUnderOldTask),
        }
    }

    /// The exercise's name, if the file is `LESSON/exercises/NAME.rs`. A remote
    /// of the learner's own may bring an answer, which is merged like any file.
    pub fn exercise(&self) -> Option<&str> {
        let (_lesson, rest) = self.path.split_once('/')?;
        let name = rest.strip_prefix("exercises/")?.strip_suffix(".rs")?;
        let is_starter = decode(self.new.or(self.old)?).contains("todo!()");
        (is_starter && !name.contains('/')).then_some(name)
    }

    /// The answer with the new task in the place of the old. That is safe only
    /// if the learner has left every line of the old one as it was.
    fn under_new_task(&self, mine: &[u8]) -> Option<Vec<u8>> {
        let answer = str::from_utf8(mine).ok()?;
        let (old, new) = (task_in(self.old?), task_in(self.new?));
        ["\n", "\r\n"].into_iter().find_map(|ending| {
            let [old, new] =
                [&old, &new].map(|task| task.replace('\n', ending));
            let is_due = !old.is_empty()
                && answer.contains(&old)
                && !answer.contains(&new);
            is_due.then(|| answer.replacen(&old, &new, 1).into_bytes())
        })
    }

    /// `text`, with Windows line endings if the learner's file was given them.
    fn ended_like(&self, mine: Option<&[u8]>, text: &[u8]) -> Vec<u8> {
        let has_crlf = |file: &[u8]| with_lf(file).len() < file.len();
        let wants_crlf = mine.is_some_and(has_crlf)
            && !self.old.is_some_and(has_crlf)
            && !has_crlf(text);
        match as_text(text) {
            Some(text) if wants_crlf => {
                text.replace('\n', "\r\n").into_bytes()
            }
            _ => text.to_vec(),
        }
    }
}

/// The comment at the top of a starter.
fn task_in(starter: &[u8]) -> String {
    let starter = decode(starter);
    let lines = starter.split_inclusive('\n');
    lines.take_while(|line| line.starts_with("//")).collect()
}

/// Whether they differ in nothing but their line endings.
fn same(a: Option<&[u8]>, b: Option<&[u8]>) -> bool {
    a == b || a.map(with_lf) == b.map(with_lf)
}

fn with_lf(file: &[u8]) -> Vec<u8> {
    as_text(file).map_or_else(|| file.to_vec(), |_| decode(file).into_bytes())
}

fn as_text(file: &[u8]) -> Option<&str> {
    str::from_utf8(file).ok().filter(|text| !text.contains('\0'))
}

//! Which questions one run of the quiz asks, and in which order.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use anyhow::Result;
use catalog::LESSONS;

use crate::memory::{self, Memory, Standing};
use crate::question::{Question, questions};

/// One asking of a question.
pub struct Turn {
    pub question: Question,
    /// For [`Question::choices`].
    pub attempt: u32,
    /// Whether it was missed earlier in this sitting.
    pub is_repeat: bool,
    standing: Standing,
}

impl Turn {
    pub fn was_missed_last_time(&self) -> bool {
        self.standing == Standing::Missed
    }
}

pub struct Sitting {
    root: PathBuf,
    waiting: VecDeque<Turn>,
    /// How many questions it has. None of these counts includes a repeat.
    pub total: usize,
    pub answered: usize,
    pub missed: usize,
}

impl Sitting {
    /// All of a lesson's questions.
    pub fn of_lesson(root: &Path, lesson: &str) -> Result<Self> {
        Ok(Self::new(root, turns_of(root, lesson)?))
    }

    /// Every missed question, and the new ones of the first lesson with any.
    pub fn of_what_is_due(root: &Path) -> Result<Self> {
        let mut due: Vec<Turn> = Vec::new();
        for lesson in LESSONS {
            let has_new = due.iter().any(|t| t.standing == Standing::New);
            let is_due = |turn: &Turn| match turn.standing {
                Standing::Missed => true,
                Standing::New => !has_new,
                Standing::Known => false,
            };
            due.extend(turns_of(root, lesson)?.into_iter().filter(is_due));
        }
        Ok(Self::new(root, due))
    }

    fn new(root: &Path, mut turns: Vec<Turn>) -> Self {
        turns.sort_by_key(|turn| turn.standing);
        let (root, total) = (root.to_owned(), turns.len());
        Self { root, waiting: turns.into(), total, answered: 0, missed: 0 }
    }

    /// What to ask now, or nothing if the sitting is over.
    pub fn turn(&self) -> Option<&Turn> {
        self.waiting.front()
    }

    /// Ends the current turn. A missed question goes to the back of the queue.
    ///
    /// Only a sitting's first answer to a question is stored. A repeat comes
    /// minutes after its reason, so it does not show that the reason stuck.
    pub fn answer(&mut self, is_right: bool) -> Result<()> {
        let Some(turn) = self.waiting.pop_front() else { return Ok(()) };
        if !turn.is_repeat {
            memory::store(&self.root, &turn.question, !is_right)?;
            self.answered += 1;
            self.missed += usize::from(!is_right);
        }
        if !is_right {
            // Not the next number, which the next sitting will use.
            let attempt = turn.attempt.wrapping_add(100);
            self.waiting.push_back(Turn { attempt, is_repeat: true, ..turn });
        }
        Ok(())
    }
}

fn turns_of(root: &Path, lesson: &str) -> Result<Vec<Turn>> {
    let memory = Memory::of(root, lesson)?;
    let turn = |question| Turn {
        attempt: memory.attempts(&question),
        standing: memory.standing(&question),
        is_repeat: false,
        question,
    };
    Ok(questions(root, lesson)?.into_iter().map(turn).collect())
}

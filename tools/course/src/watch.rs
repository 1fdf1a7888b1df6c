//! `cargo course watch`: checks on every save, and moves on after a pass.

use std::collections::BTreeSet;
use std::sync::mpsc::channel;
use std::time::{Duration, Instant};

use anyhow::Result;
use catalog::Exercise;
use console::{Term, style};

use crate::check::{Check, POLL};
use crate::commands;
use crate::course::Course;
use crate::events::{Event, send_keys, send_saves};
use crate::outcome::Outcome;
use crate::process::Interrupt;
use crate::screen::{self, introduce, introduce_next};

/// One save is often several events.
const QUIET: Duration = Duration::from_millis(25);
/// Some editors move the old file away before they write the new.
const QUIET_IF_MISSING: Duration = Duration::from_secs(2);

struct Watch<'a> {
    course: &'a Course,
    current: &'a Exercise,
    check: Option<Check<'a>>,
    interrupt: Interrupt,
    /// Each exercise's file as last seen, to tell an edit from a mere touch.
    sources: Vec<Option<String>>,
    changed: BTreeSet<usize>,
    last_change: Instant,
}

pub fn watch(course: &Course, first: &Exercise) -> Result<()> {
    let (sender, events) = channel();
    let _watcher = send_saves(course, sender.clone())?;
    let has_keys = send_keys(sender);
    let mut watch = Watch {
        course,
        current: first,
        check: None,
        interrupt: if has_keys { Interrupt::Key } else { Interrupt::Signal },
        sources: course.exercises.iter().map(|e| e.source().ok()).collect(),
        changed: BTreeSet::new(),
        last_change: Instant::now(),
    };
    let mut result = watch.clear().and_then(|()| watch.open("Task", first));
    loop {
        // The learner can cure an error and save again, so carry on.
        match result {
            Err(error) if screen::is_closed(&error) => return Ok(()),
            Err(error) => drop(watch.show(&screen::error(&error))),
            Ok(()) => {}
        }
        let idle = watch.check.is_none() && watch.changed.is_empty();
        let event = if idle {
            Some(events.recv()?)
        } else {
            events.recv_timeout(POLL).ok()
        };
        result = match event {
            Some(Event::Quit) => return Ok(()),
            Some(Event::Hint) => {
                commands::hint(watch.current).and_then(|t| watch.show(&t))
            }
            Some(Event::List) => {
                commands::list(course).and_then(|t| watch.show(&t))
            }
            Some(Event::Skip) => watch.skip(),
            Some(Event::Changed(position)) => {
                watch.changed.insert(position);
                watch.last_change = Instant::now();
                Ok(())
            }
            None if watch.changed.is_empty() => watch.poll_check(),
            None => watch.settle_changes(),
        };
    }
}

impl<'a> Watch<'a> {
    /// Shows `exercise` and checks it. If it is not started, the check warms
    /// the build while the learner reads.
    fn open(&mut self, label: &str, exercise: &'a Exercise) -> Result<()> {
        match &mut self.check {
            Some(check) => check.restart(exercise),
            none => {
                *none =
                    Some(Check::new(self.course, exercise, self.interrupt));
            }
        }
        self.introduce(label, exercise)
    }

    fn introduce(
        &mut self,
        label: &str,
        exercise: &'a Exercise,
    ) -> Result<()> {
        self.current = exercise;
        let mut text = introduce(label, exercise)?;
        if exercise.is_started().is_ok_and(|started| !started) {
            text += "\n\nRead the task in that file, replace `todo!()`, \
                     and save.";
        }
        self.show(&text)
    }

    fn skip(&mut self) -> Result<()> {
        match self.course.next_after(self.current)? {
            Some(next) => self.open("Next", next),
            None => self.show("No other exercise is unfinished."),
        }
    }

    fn poll_check(&mut self) -> Result<()> {
        let poll = self.check.as_mut().map(Check::poll);
        let Some(outcome) = poll.and_then(Result::transpose) else {
            return Ok(());
        };
        self.check = None;
        let outcome = outcome?;
        if matches!(outcome, Outcome::NotStarted) {
            return Ok(());
        }
        self.show(&outcome.describe(self.current))?;
        if !outcome.is_pass() || self.current.is_port() {
            return Ok(());
        }
        match self.course.next_after(self.current)? {
            // Its lesson has just been built, so there is nothing to warm.
            Some(next)
                if next.lesson == self.current.lesson
                    && !next.is_started()? =>
            {
                self.introduce("Next", next)
            }
            Some(next) => self.open("Next", next),
            None => self.show(&introduce_next(None)?),
        }
    }

    /// Once the files are quiet, checks the one that the learner saved.
    fn settle_changes(&mut self) -> Result<()> {
        let all = &self.course.exercises;
        let all_there = self.changed.iter().all(|n| all[*n].path().exists());
        let quiet = if all_there { QUIET } else { QUIET_IF_MISSING };
        if self.last_change.elapsed() < quiet {
            return Ok(());
        }
        let (mut edited, mut saved_again) = (Vec::new(), false);
        for position in std::mem::take(&mut self.changed) {
            let (exercise, seen) =
                (&all[position], &mut self.sources[position]);
            let source = exercise.source().ok();
            if *seen != source {
                *seen = source;
                edited.push(exercise);
            }
            saved_again |= exercise == self.current && self.check.is_none();
        }
        if edited.is_empty() && !saved_again {
            return Ok(());
        }
        // Resetting another exercise is no reason to leave this one.
        let stay = edited.contains(&self.current);
        let elsewhere = (edited.into_iter())
            .find(|other| !stay && other.is_started().unwrap_or(false));
        self.clear()?;
        self.open("Task", elsewhere.unwrap_or(self.current))
    }

    /// Empties the screen but for one line, which `show` replaces.
    fn clear(&self) -> Result<()> {
        if self.interrupt == Interrupt::Key {
            Term::stdout().clear_screen()?;
            screen::say("")?;
        }
        Ok(())
    }

    /// Prints `text` in the place of the keys' line, and that line after it.
    fn show(&self, text: &str) -> Result<()> {
        let print = || {
            if self.interrupt == Interrupt::Signal {
                return screen::say(&format!("\n{text}"));
            }
            Term::stdout().clear_last_lines(1)?;
            let keys = style("h hint   l list   s skip   q quit").dim();
            screen::say(&format!("{}\n\n{keys}", text.trim_end()))
        };
        match &self.check {
            Some(check) => check.meter.suspend(print),
            None => print(),
        }
    }
}

//! `cargo course watch`: checks on every save, and moves on after a pass.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::mpsc::channel;
use std::time::{Duration, Instant, SystemTime};

use anyhow::Result;
use catalog::{Exercise, Helpers};
use console::{Term, style};

use crate::check::Check;
use crate::course::Course;
use crate::events::{Event, send_keys, send_saves};
use crate::outcome::Outcome;
use crate::process::{BETWEEN_POLLS, Interrupt};
use crate::rustc_replay::Replay;
use crate::screen::{self, height, introduce, introduce_next};
use crate::show::Show;
use crate::{commands, fit, listing};

/// One save is often several events.
const QUIET: Duration = Duration::from_millis(25);
/// Some editors move the old file away before they write the new.
const QUIET_IF_MISSING: Duration = Duration::from_secs(2);
/// File events never arrive on some mounts, and a helper may be in any folder.
/// So the current exercise is also read this often. Every sixth time, the
/// others are read too, but only if the time of one of their files has changed.
const BETWEEN_LOOKS: Duration = Duration::from_millis(250);
const LOOKS_PER_ROUND: usize = 6;
/// The keys' line, the cursor's, and a blank one on each side of a failure.
const LINES_AROUND_A_FAILURE: usize = 4;

struct Watch<'a> {
    course: &'a Course,
    current: &'a Exercise,
    check: Option<Check<'a>>,
    replay: &'a RefCell<Option<Replay>>,
    /// A run waits for the check to end, as cargo builds both into one file.
    wants_run: bool,
    run: Option<Show<'a>>,
    interrupt: Interrupt,
    /// The last failure, if the screen shows only part of it.
    shortened: Option<Outcome>,
    /// Each exercise as last seen, to tell an edit from a mere touch.
    seen: Vec<Seen>,
    changed: BTreeSet<usize>,
    last_change: Instant,
    last_look: Instant,
    looks: usize,
    file_times: BTreeMap<PathBuf, Option<SystemTime>>,
}

/// An exercise's file, and the code that it uses in other files.
struct Seen {
    source: Option<String>,
    helpers: Helpers,
}

impl Seen {
    fn now(exercise: &Exercise) -> Self {
        let source = exercise.source().ok();
        let helpers = exercise.helpers(source.as_deref().unwrap_or_default());
        Self { source, helpers }
    }

    fn differs_from(&self, other: &Self) -> bool {
        self.source != other.source
            || self.helpers.digest != other.helpers.digest
    }
}

pub fn watch(course: &Course, first: &Exercise) -> Result<()> {
    let (sender, events) = channel();
    // If this fails, `look_for_saves` still notices a save, a little later.
    let _watcher = send_saves(course, sender.clone());
    let has_keys = send_keys(sender.clone());
    let replay = RefCell::new(None);
    let mut watch = Watch {
        course,
        current: first,
        check: None,
        replay: &replay,
        wants_run: false,
        run: None,
        shortened: None,
        interrupt: if has_keys { Interrupt::Key } else { Interrupt::Signal },
        seen: course.exercises.iter().map(Seen::now).collect(),
        changed: BTreeSet::new(),
        last_change: Instant::now(),
        last_look: Instant::now(),
        looks: 0,
        file_times: BTreeMap::new(),
    };
    let mut result = watch.clear().and_then(|()| watch.open("Task", first));
    loop {
        // The learner can cure an error and save again, so carry on.
        match result {
            Err(error) if screen::is_closed(&error) => return Ok(()),
            Err(error) => drop(watch.show(&screen::error(&error))),
            Ok(()) => {}
        }
        watch.look_for_saves();
        let idle = watch.check.is_none()
            && watch.run.is_none()
            && !watch.wants_run
            && watch.changed.is_empty();
        let wait = if idle { BETWEEN_LOOKS } else { BETWEEN_POLLS };
        let event = events.recv_timeout(wait).ok();
        result = match event {
            Some(Event::Quit) => return Ok(()),
            Some(Event::Hint) => {
                commands::hint(watch.current).and_then(|t| watch.show(&t))
            }
            Some(Event::List) => {
                watch.show(&listing::around(course, watch.current))
            }
            Some(Event::More) => watch.show_whole(),
            Some(Event::Run) => {
                watch.wants_run = true;
                Ok(())
            }
            Some(Event::Skip) => watch.skip(),
            Some(Event::Changed(position)) => {
                watch.changed.insert(position);
                watch.last_change = Instant::now();
                Ok(())
            }
            None if !watch.changed.is_empty() => watch.settle_changes(),
            None if watch.check.is_some() => watch.poll_check(),
            None => watch.poll_run(),
        };
    }
}

impl<'a> Watch<'a> {
    /// Shows `exercise` and checks it. If it is not started, the check warms
    /// the build while the learner reads.
    fn open(&mut self, label: &str, exercise: &'a Exercise) -> Result<()> {
        (self.run, self.shortened) = (None, None);
        match &mut self.check {
            Some(check) => check.restart(exercise),
            none => {
                *none = Some(Check::new(
                    exercise,
                    self.interrupt,
                    Some(self.replay),
                ))
            }
        }
        self.current = exercise;
        let mut text = introduce(label, exercise);
        if exercise.is_started().is_ok_and(|started| !started) {
            text += "\n\nRead the task in that file, replace `todo!()`, \
                     and save.";
        }
        self.show(&text)
    }

    fn skip(&mut self) -> Result<()> {
        match self.course.next_after(self.current) {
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
        if !outcome.is_pass() {
            return self.show_failure(outcome);
        }
        self.show(&outcome.describe(self.current))?;
        if self.current.is_port() {
            return Ok(());
        }
        match self.course.next_after(self.current) {
            Some(next) => self.open("Next", next),
            None => self.show(&introduce_next(None)),
        }
    }

    /// Shows as much as fits the terminal under the task's title.
    fn show_failure(&mut self, outcome: Outcome) -> Result<()> {
        let whole = outcome.describe(self.current);
        if self.interrupt == Interrupt::Signal {
            return self.show(&whole);
        }
        let (rows, columns) = Term::stdout().size();
        let columns = usize::from(columns);
        let title = height(&introduce("Task", self.current), columns);
        let rows =
            usize::from(rows).saturating_sub(title + LINES_AROUND_A_FAILURE);
        let text = match &outcome {
            Outcome::Ran { failure: Some(failure), printed }
                if height(&whole, columns) > rows =>
            {
                let note =
                    "Your code also printed something. Press m to see it.\n";
                let note = if printed.is_empty() { "" } else { note };
                let rows = rows.saturating_sub(height(note, columns));
                format!("{note}{}", fit::fit(failure, rows, columns))
            }
            _ => fit::top(&whole, rows.max(1), columns),
        };
        let has_more =
            text != whole || matches!(outcome, Outcome::Unbuilt(_));
        self.shortened = has_more.then_some(outcome);
        self.show(&text)
    }

    fn show_whole(&self) -> Result<()> {
        match &self.shortened {
            Some(Outcome::Unbuilt(errors)) => self.show(&errors.whole()),
            Some(outcome) => self.show(&outcome.describe(self.current)),
            None => Ok(()),
        }
    }

    fn poll_run(&mut self) -> Result<()> {
        if std::mem::take(&mut self.wants_run) {
            if !self.current.is_started()? {
                return self
                    .show(&Outcome::NotStarted.describe(self.current));
            }
            let (course, exercise) = (self.course, self.current);
            self.run =
                Some(Show::of(course, exercise, Vec::new(), self.interrupt)?);
        }
        let poll = self.run.as_mut().map(Show::poll);
        let Some(shown) = poll.and_then(Result::transpose) else {
            return Ok(());
        };
        self.run = None;
        self.show(&shown?.text)
    }

    fn look_for_saves(&mut self) {
        if self.last_look.elapsed() < BETWEEN_LOOKS {
            return;
        }
        (self.last_look, self.looks) = (Instant::now(), self.looks + 1);
        let read_all = self.looks.is_multiple_of(LOOKS_PER_ROUND)
            && self.note_file_times();
        for (position, exercise) in self.course.exercises.iter().enumerate() {
            if (read_all || exercise == self.current)
                && Seen::now(exercise).differs_from(&self.seen[position])
                && self.changed.insert(position)
            {
                self.last_change = Instant::now();
            }
        }
    }

    /// Whether any exercise or helper has another time than at the last call.
    fn note_file_times(&mut self) -> bool {
        let helpers = self.seen.iter().flat_map(|seen| seen.helpers.files());
        let exercises = self.course.exercises.iter().map(Exercise::path);
        let mut times = BTreeMap::new();
        for file in exercises.chain(helpers.cloned()) {
            times.entry(file).or_insert_with_key(|file| {
                file.metadata().and_then(|about| about.modified()).ok()
            });
        }
        std::mem::replace(&mut self.file_times, times) != self.file_times
    }

    /// Once the files are quiet, checks the one that the learner saved.
    fn settle_changes(&mut self) -> Result<()> {
        let all = &self.course.exercises;
        let all_there = self.changed.iter().all(|n| all[*n].path().exists());
        let quiet = if all_there { QUIET } else { QUIET_IF_MISSING };
        if self.last_change.elapsed() < quiet {
            return Ok(());
        }
        let changed = std::mem::take(&mut self.changed);
        let saved_again = self.check.is_none()
            && changed.iter().any(|position| all[*position] == *self.current);
        // A saved file may also be the helper of other exercises. Its own
        // exercise comes first.
        let (mut edited, mut helped) = (Vec::new(), Vec::new());
        for (exercise, seen) in all.iter().zip(&mut self.seen) {
            let now = Seen::now(exercise);
            if now.source != seen.source {
                edited.push(exercise);
            } else if now.differs_from(seen) {
                helped.push(exercise);
            }
            *seen = now;
        }
        edited.extend(helped);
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
            let mut keys =
                "h hint   r run   l list   s skip   q quit".to_owned();
            if self.shortened.is_some() {
                keys += "   m the whole message";
            }
            let keys = style(keys).dim();
            screen::say(&format!("{}\n\n{keys}", text.trim_end()))
        };
        match (&self.check, &self.run) {
            (Some(check), _) => check.meter.suspend(print),
            (_, Some(run)) => run.meter.suspend(print),
            _ => print(),
        }
    }
}

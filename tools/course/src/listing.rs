//! The exercises with their states.

use anyhow::Result;
use catalog::Exercise;
use catalog::progress::State;
use console::style;

use crate::course::{Course, is_done, state, titled};
use crate::screen::{fill, introduce_next};

/// Beside a line for each lesson, this many exercises fit 24 lines.
const NEIGHBOURS: usize = 9;

/// One lesson, or all of them.
pub fn list(course: &Course, lesson: Option<&str>) -> Result<String> {
    let (lessons, next) = match lesson {
        None => (course.lessons(), course.next()),
        Some(name) => {
            let lesson = course.lesson_named(name)?;
            let next = course.choose(Some(lesson))?;
            (vec![lesson], (!is_done(next)).then_some(next))
        }
    };
    let mut text = String::new();
    for lesson in lessons {
        text += &heading(course, lesson);
        for exercise in course.lesson(lesson) {
            text += &line(exercise, next);
        }
        text += "\n";
        text += &unreadable(course.lesson(lesson));
    }
    if lesson.is_none() {
        text += &format!("In all: {}\n", tally(&course.exercises));
    }
    Ok(text + &introduce_next(next.or_else(|| course.next())))
}

/// Every lesson's tally, and the exercises round the `current` one.
pub fn around(course: &Course, current: &Exercise) -> String {
    let mut text = String::new();
    for lesson in course.lessons() {
        text += &heading(course, lesson);
        let all: Vec<_> = course.lesson(lesson).collect();
        let Some(at) = all.iter().position(|each| *each == current) else {
            continue;
        };
        let latest_start = all.len().saturating_sub(NEIGHBOURS);
        let start = at.saturating_sub(NEIGHBOURS / 2).min(latest_start);
        for exercise in all.iter().skip(start).take(NEIGHBOURS) {
            text += &line(exercise, Some(current));
        }
        if all.len() > NEIGHBOURS {
            text +=
                &format!("  To see them all: cargo course list {lesson}\n");
        }
    }
    text + &unreadable(&course.exercises)
}

pub fn tally<'a>(
    exercises: impl IntoIterator<Item = &'a Exercise>,
) -> String {
    let each: Vec<_> = exercises.into_iter().map(is_done).collect();
    let done = each.iter().filter(|is_done| **is_done).count();
    format!("{done} of {} done", each.len())
}

/// A paragraph on each exercise whose state cannot be read.
pub fn unreadable<'a>(
    exercises: impl IntoIterator<Item = &'a Exercise>,
) -> String {
    let errors = exercises.into_iter().filter_map(|e| state(e).err());
    errors.map(|error| fill(&format!("note: {error:#}")) + "\n\n").collect()
}

fn heading(course: &Course, lesson: &str) -> String {
    let tally = tally(course.lesson(lesson));
    format!("{}: {tally}\n", style(titled(lesson)).bold())
}

fn line(exercise: &Exercise, marked: Option<&Exercise>) -> String {
    let word = match state(exercise) {
        Err(_) => style("unreadable").red(),
        Ok(None) => style("missing").red(),
        Ok(Some(State::NotStarted)) => style("not started").dim(),
        Ok(Some(State::Unchecked)) => style("unchecked").yellow(),
        Ok(Some(State::Failing)) => style("failing").red(),
        Ok(Some(State::Done)) => style("done").green(),
    };
    let marker = if marked == Some(exercise) { '>' } else { ' ' };
    format!("{marker} {word:11}  {}\n", exercise.name)
}

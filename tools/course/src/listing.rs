//! The exercises with their states.

use anyhow::Result;
use catalog::Exercise;
use catalog::progress::State;
use console::style;

use crate::course::{Course, state};
use crate::screen::introduce_next;

/// Beside a line for each lesson, this many exercises fit 24 lines.
const NEIGHBOURS: usize = 9;

/// One lesson, or all of them.
pub fn list(course: &Course, lesson: Option<&str>) -> Result<String> {
    let (lessons, next) = match lesson {
        None => (course.lessons(), course.next()?),
        Some(name) => {
            let lesson = course.lesson_named(name)?;
            let next = course.choose(Some(lesson))?;
            let is_done = state(next)? == Some(State::Done);
            (vec![lesson], (!is_done).then_some(next))
        }
    };
    let mut text = String::new();
    for lesson in lessons {
        text += &heading(course, lesson)?;
        for exercise in course.lesson(lesson) {
            text += &line(exercise, next)?;
        }
        text += "\n";
    }
    if lesson.is_none() {
        text += &format!("In all: {}\n", tally(&course.exercises)?);
    }
    Ok(text + &introduce_next(next.or(course.next()?))?)
}

/// Every lesson's tally, and the exercises round the `current` one.
pub fn around(course: &Course, current: &Exercise) -> Result<String> {
    let mut text = String::new();
    for lesson in course.lessons() {
        text += &heading(course, lesson)?;
        let all: Vec<_> = course.lesson(lesson).collect();
        let Some(at) = all.iter().position(|each| *each == current) else {
            continue;
        };
        let latest_start = all.len().saturating_sub(NEIGHBOURS);
        let start = at.saturating_sub(NEIGHBOURS / 2).min(latest_start);
        for exercise in all.iter().skip(start).take(NEIGHBOURS) {
            text += &line(exercise, Some(current))?;
        }
        if all.len() > NEIGHBOURS {
            text += &format!("  All of them: cargo course list {lesson}\n");
        }
    }
    Ok(text)
}

pub fn tally<'a>(
    exercises: impl IntoIterator<Item = &'a Exercise>,
) -> Result<String> {
    let states: Vec<_> =
        exercises.into_iter().map(state).collect::<Result<_>>()?;
    let done = states.iter().filter(|state| **state == Some(State::Done));
    Ok(format!("{} of {} done", done.count(), states.len()))
}

fn heading(course: &Course, lesson: &str) -> Result<String> {
    Ok(format!(
        "{}: {}\n",
        style(lesson).bold(),
        tally(course.lesson(lesson))?
    ))
}

fn line(exercise: &Exercise, marked: Option<&Exercise>) -> Result<String> {
    let word = match state(exercise)? {
        None => style("missing").red(),
        Some(State::NotStarted) => style("not started").dim(),
        Some(State::Unchecked) => style("unchecked").yellow(),
        Some(State::Failing) => style("failing").red(),
        Some(State::Done) => style("done").green(),
    };
    let marker = if marked == Some(exercise) { '>' } else { ' ' };
    Ok(format!("{marker} {word:11}  {}\n", exercise.name))
}

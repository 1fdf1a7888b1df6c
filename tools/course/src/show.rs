//! `cargo course run`, from build to printed table. It is polled, as a check is.

use std::collections::VecDeque;
use std::path::Path;
use std::process::{ExitCode, Stdio};

use anyhow::Result;
use catalog::Exercise;

use crate::compile::{Build, Built};
use crate::course::Course;
use crate::executable::Executable;
use crate::meter::Meter;
use crate::outcome::Outcome;
use crate::process::{Interrupt, Process, wait};
use crate::program::Program;
use crate::{diagnostics, scratch, screen};

/// Enough for the plan of a long port, and for a row of its table.
const LINES_KEPT: usize = 2_000;
const LONGEST_LINE: u64 = 16_000;

pub struct Show<'a> {
    root: &'a Path,
    name: &'a str,
    arguments: Vec<String>,
    stage: Stage,
    pub meter: Meter,
}

enum Stage {
    Building(Box<Build>),
    Running(Process, VecDeque<String>),
}

pub struct Shown {
    pub text: String,
    succeeded: bool,
}

pub fn run(
    course: &Course,
    name: Option<&str>,
    arguments: Vec<String>,
) -> Result<ExitCode> {
    let is_exercise = |name| course.named(name).is_ok();
    let mut show = match name {
        Some(name @ (scratch::NAME | catalog::SCRATCH_FILE))
            if !is_exercise(name) =>
        {
            let program = scratch::program(&course.root, &arguments)?;
            let build = Build::start(&program, Interrupt::Signal)?;
            Show::new(course, scratch::NAME, build, arguments)
        }
        _ => {
            let exercise = course.choose(name)?;
            if !exercise.is_started()? {
                screen::say(&Outcome::NotStarted.describe(exercise))?;
                return Ok(ExitCode::FAILURE);
            }
            Show::of(course, exercise, arguments, Interrupt::Signal)?
        }
    };
    let shown = wait(|| show.poll())?;
    drop(show);
    if !shown.succeeded {
        eprintln!("{}", shown.text);
        return Ok(ExitCode::FAILURE);
    }
    screen::say(&shown.text).map(|()| ExitCode::SUCCESS)
}

impl<'a> Show<'a> {
    pub fn of(
        course: &'a Course,
        exercise: &'a Exercise,
        arguments: Vec<String>,
        interrupt: Interrupt,
    ) -> Result<Self> {
        let build = Build::start(&Program::to_show(exercise)?, interrupt)?;
        Ok(Self::new(course, &exercise.name, build, arguments))
    }

    fn new(
        course: &'a Course,
        name: &'a str,
        build: Build,
        arguments: Vec<String>,
    ) -> Self {
        let (root, stage) = (&course.root, Stage::Building(build.into()));
        Self { root, name, arguments, stage, meter: Meter::new() }
    }

    pub fn poll(&mut self) -> Result<Option<Shown>> {
        match &mut self.stage {
            Stage::Building(build) => {
                self.meter.show(build.status());
                match build.poll()? {
                    Some(Built::Errors(errors)) => {
                        let text = diagnostics::explain(
                            self.root, self.name, &errors,
                        )
                        .brief();
                        return Ok(Some(Shown { text, succeeded: false }));
                    }
                    Some(Built::Executable(program)) => {
                        self.start(&program)?
                    }
                    None => {}
                }
                Ok(None)
            }
            Stage::Running(program, lines) => {
                self.meter.show(format!("Running {}", self.name));
                let status = program.poll(|line| {
                    // The table comes last, after whatever the code prints.
                    if lines.len() == LINES_KEPT {
                        lines.pop_front();
                        lines[0] = "(earlier lines are left out)".to_owned();
                    }
                    lines.push_back(line);
                })?;
                Ok(status.map(|status| {
                    if status.code().is_none() {
                        lines.push_back(format!(
                            "{}: crashed ({status})",
                            self.name
                        ));
                    }
                    Shown {
                        text: lines.make_contiguous().join("\n"),
                        succeeded: status.success(),
                    }
                }))
            }
        }
    }

    fn start(&mut self, program: &Executable) -> Result<()> {
        let mut command = program.command()?;
        command.args(&self.arguments);
        // `watch` reads keys from standard input, so the program gets it only
        // for an `--input TABLE=-`.
        if !self.arguments.iter().any(|input| input.ends_with("=-")) {
            command.stdin(Stdio::null());
        }
        let process = Process::spawn_answer(command, LONGEST_LINE)?;
        self.stage = Stage::Running(process, VecDeque::new());
        Ok(())
    }
}

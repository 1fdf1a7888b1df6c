//! `cargo course`: the runner. It calls cargo and does not link Polars.

mod check;
mod commands;
mod compile;
mod course;
mod diagnostics;
mod events;
mod export;
mod meter;
mod outcome;
mod port;
mod process;
mod screen;
mod trial;
mod watch;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::course::Course;

const EXAMPLES: &str = "\
Examples:
  cargo course                         what is next
  cargo course watch                   check on every save, and move on
  cargo course check running_balance   check one exercise
  cargo course check joins_unions      check a lesson's next exercise
  cargo course hint running_balance    ask again for one more
  cargo course port job.py:totals --input orders=sample.csv
  cargo course export totals ../totals

NAME is an exercise or the path of its file. For check, watch and hint it may
also be a lesson, and is the next unfinished exercise if left out.";

/// Take the course's exercises, checked against Spark's answers.
#[derive(Parser)]
#[command(bin_name = "cargo course", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Show every exercise's state, and what is next
    List,
    /// Check an exercise. Exits with 0 only if it passes
    Check { name: Option<String> },
    /// Check on every save, and move on after a pass
    Watch { name: Option<String> },
    /// Show one more hint
    Hint { name: Option<String> },
    /// Show the model solution
    Solution { name: String },
    /// Start an exercise afresh, keeping a copy of your work
    Reset { name: String },
    /// Make an exercise of your own PySpark function. This runs your code
    Port(Box<port::Flags>),
    /// Turn a passing port or exercise into a Cargo project of its own
    Export {
        name: String,
        /// A new or empty folder
        dir: PathBuf,
        /// Include the tables that hold values from your sample
        #[arg(long)]
        with_sample: bool,
    },
}

fn main() -> ExitCode {
    match run(Arguments::parse().command) {
        Ok(code) => code,
        Err(error) if screen::is_closed(&error) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(std::io::stderr(), "{}", screen::error(&error));
            ExitCode::FAILURE
        }
    }
}

fn run(command: Option<Command>) -> Result<ExitCode> {
    let course = Course::find()?;
    let text = match command {
        None => commands::welcome(&course)?,
        Some(Command::List) => commands::list(&course)?,
        Some(Command::Check { name }) => {
            return commands::check(&course, name.as_deref());
        }
        Some(Command::Watch { name }) => {
            watch::watch(&course, course.choose(name.as_deref())?)?;
            return Ok(ExitCode::SUCCESS);
        }
        Some(Command::Hint { name }) => {
            commands::hint(course.choose(name.as_deref())?)?
        }
        Some(Command::Solution { name }) => {
            course.named(&name)?.solution()?
        }
        Some(Command::Reset { name }) => {
            commands::reset(course.named(&name)?)?
        }
        Some(Command::Port(flags)) => port::port(&course, *flags)?,
        Some(Command::Export { name, dir, with_sample }) => {
            let exercise = course.named(&name)?;
            commands::require_pass(&course, exercise)?;
            export::export(exercise, &dir, with_sample)?
        }
    };
    screen::say(&text)?;
    Ok(ExitCode::SUCCESS)
}

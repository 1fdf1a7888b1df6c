//! `cargo course`: the runner. It calls cargo and does not link Polars.

mod check;
mod commands;
mod compile;
mod course;
mod diagnostics;
mod events;
mod executable;
mod export;
mod judging;
mod listing;
mod meter;
mod outcome;
mod port;
mod process;
mod program;
mod rustc_replay;
mod scratch;
mod screen;
mod show;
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
  cargo course run running_balance     print what your code returns
  cargo course run scratch             try a line of Polars on any table
  cargo course list day05_windows      one lesson's exercises
  cargo course hint running_balance    ask again for one more
  cargo course port job.py:totals --input orders=sample.csv
  cargo course export totals ../totals

NAME is an exercise or the path of its file. For check, watch, run and hint it
may also be a lesson, and is the next unfinished exercise if left out.";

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
    List { lesson: Option<String> },
    /// Check an exercise. Exits with 0 only if it passes
    Check { name: Option<String> },
    /// Check on every save, and move on after a pass
    Watch { name: Option<String> },
    /// Print the table that your code returns, right or wrong
    Run {
        /// An exercise, or `scratch` for a file to try things in
        name: Option<String>,
        /// Use this file instead of the task's table (repeatable)
        #[arg(long, value_name = "TABLE=FILE")]
        input: Vec<String>,
        /// Print the optimised plan instead
        #[arg(long)]
        explain: bool,
        /// Such as --separator or --date-format: see docs/files.md
        #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
        file_flags: Vec<String>,
    },
    /// Show one more hint
    Hint { name: Option<String> },
    /// Show the model solution
    Solution { name: String },
    /// Start an exercise afresh, keeping a copy of your work
    Reset { name: String },
    /// Build the lessons and pages into a site with mdBook, and open it
    Book {
        /// Only build it
        #[arg(long)]
        no_open: bool,
    },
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
    let wrapped = rustc_replay::wrap_compiler();
    match wrapped.unwrap_or_else(|| run(Arguments::parse().command)) {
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
        None => commands::welcome(&course),
        Some(Command::List { lesson }) => {
            listing::list(&course, lesson.as_deref())?
        }
        Some(Command::Run { name, input, explain, mut file_flags }) => {
            file_flags.extend(input.iter().map(|i| format!("--input={i}")));
            file_flags.extend(explain.then(|| "--explain".to_owned()));
            return show::run(&course, name.as_deref(), file_flags);
        }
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
        Some(Command::Book { no_open }) => {
            book::build(&course.root, !no_open)?
        }
        Some(Command::Port(flags)) => port::port(&course, *flags)?,
        Some(Command::Export { name, dir, with_sample }) => {
            let exercise = course.named(&name)?;
            commands::require_pass(exercise)?;
            export::export(exercise, &dir, with_sample)?
        }
    };
    screen::say(&text)?;
    Ok(ExitCode::SUCCESS)
}

//! `cargo course`: the runner. It calls cargo and does not link Polars.

mod check;
mod commands;
mod compile;
mod course;
mod diagnostics;
mod editor;
mod events;
mod executable;
mod export;
mod fit;
mod judging;
mod listing;
mod meter;
mod outcome;
mod port;
mod process;
mod program;
mod quiz;
mod rustc_replay;
mod scratch;
mod screen;
mod show;
mod update;
mod watch;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::course::Course;

const EXAMPLES: &str = "\
Examples:
  cargo course                         show which exercise is next
  cargo course watch                   check your answer each time you save
  cargo course check running_balance   check one exercise
  cargo course check joins_unions      check a lesson's next exercise
  cargo course run running_balance     print what your code returns
  cargo course run scratch             try a line of Polars on any table
  cargo course list 3                  list the exercises of lesson 3
  cargo course hint running_balance    show a hint; repeat it for the next
  cargo course quiz joins_unions       test what you remember of a lesson
  cargo course port nightly.py --input orders=sample.csv
  cargo course port job.py:totals --input orders=sample.csv
  cargo course export totals ../totals

NAME is an exercise's name, or the path of its file. With check, watch, run and
hint you can leave it out, to take the next unfinished exercise. Or give a
lesson's name or number, to take the next one in that lesson.";

/// Take the course's exercises, checked against Spark's answers.
#[derive(Parser)]
#[command(bin_name = "cargo course", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// List the exercises, and show which are done
    List {
        /// A lesson's name or number [default: every lesson]
        lesson: Option<String>,
    },
    /// Check an exercise once. The exit code is 0 only if it passes
    Check { name: Option<String> },
    /// Check an exercise each time you save it, then go to the next
    Watch { name: Option<String> },
    /// Print the table that your code returns, without checking it
    Run {
        /// An exercise, or `scratch` for a file to try things in
        name: Option<String>,
        /// Use this file instead of the task's table (repeatable)
        #[arg(long, value_name = "TABLE=FILE")]
        input: Vec<String>,
        /// Print Polars' optimised plan, and do not run it
        #[arg(long)]
        explain: bool,
        /// How to read the file, such as --separator. See docs/files.md
        #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
        file_flags: Vec<String>,
    },
    /// Show an exercise's next hint
    Hint { name: Option<String> },
    /// Show the model solution
    Solution { name: String },
    /// Back up your answer, and start the exercise again
    Reset { name: String },
    /// Get the newest course with git, and keep your answers
    Update {
        /// A git remote's name [default: the one that your branch follows]
        remote: Option<String>,
    },
    /// Say what some Polars gives, and whether that is Spark's answer
    Quiz {
        /// Left out: the questions that you missed, then the next new ones
        lesson: Option<String>,
    },
    /// Build the lessons and pages into a site with mdBook, and open it
    Book {
        /// Build the site, but do not open a browser
        #[arg(long)]
        no_open: bool,
    },
    /// Make an exercise of your own Spark job or function. This runs your code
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
    let root = course::find_root()?;
    // The checkout may be too old for us to read its exercises.
    if let Some(Command::Update { remote }) = &command {
        screen::say(&update::update(&root, remote.as_deref())?)?;
        return Ok(ExitCode::SUCCESS);
    }
    editor::list_ports(&root);
    let course = Course::read(root)?;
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
        Some(Command::Update { .. }) => unreachable!("it returned above"),
        Some(Command::Quiz { lesson }) => {
            quiz::quiz(&course, lesson.as_deref())?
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

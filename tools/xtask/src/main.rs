//! `cargo xtask`: one name for each of the maintainers' chores.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};
use clap::{Args, Parser};

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

/// The maintainers' chores. Each passes its arguments on, `--help` included.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Have Spark answer again, for every lesson or for one
    Record(Rest),
    /// Rewrite the snapshots, the READMEs and the guide
    Refresh(Rest),
    /// Measure the exercises' checks with changed solutions
    Mutate(Rest),
    /// Build the site, without opening it
    Book(Rest),
    /// Measure the course against Spark, DuckDB and Python Polars
    Bench(Rest),
    /// Run all of CI, or the parts that are named. Needs Bash
    Ci(Rest),
}

#[derive(Args)]
#[command(disable_help_flag = true)]
struct Rest {
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    arguments: Vec<OsString>,
}

impl Chore {
    fn command(self, root: &Path) -> Command {
        let run = |program: &str, first: &[&str], rest: Rest| {
            let mut command = Command::new(program);
            protocol::cargo::remove_package_variables(&mut command);
            command.args(first).args(rest.arguments).current_dir(root);
            command
        };
        match self {
            Self::Record(rest) => run(PYTHON, &["-m", "oracle"], rest),
            Self::Bench(rest) => run(PYTHON, &["-m", "bench"], rest),
            Self::Mutate(rest) => run("cargo", &["mutate"], rest),
            Self::Book(rest) => {
                run("cargo", &["course", "book", "--no-open"], rest)
            }
            Self::Refresh(rest) => {
                let mut command = run("cargo", &["test"], rest);
                command.env("INSTA_UPDATE", "always");
                command
            }
            Self::Ci(rest) => {
                let mut command = run("bash", &[".ci/run"], rest);
                // The script's own folders would mean compiling Polars again.
                for (variable, folder) in
                    [("CARGO_TARGET_DIR", "target"), ("COURSE_VENV", ".venv")]
                {
                    if std::env::var_os(variable).is_none() {
                        command.env(variable, root.join(folder));
                    }
                }
                command
            }
        }
    }
}

/// A lesson's README depends on the calls that the earlier lessons record, and
/// cargo goes by the alphabet.
fn refresh_lessons_in_order(root: &Path) {
    for lesson in catalog::LESSONS {
        let only = ["-p", lesson, "--test", "lesson", "walkthrough"];
        let rest = Rest { arguments: only.map(OsString::from).into() };
        // The run of all tests that follows reports any failure again.
        let _ = Chore::Refresh(rest).command(root).status();
    }
}

fn main() -> Result<ExitCode> {
    let (chore, root) = (Chore::parse(), protocol::cargo::workspace());
    if matches!(&chore, Chore::Refresh(rest) if rest.arguments.is_empty()) {
        refresh_lessons_in_order(&root);
    }
    let mut command = chore.command(&root);
    let status = command.status().with_context(|| {
        format!("cannot run {:?}: install it", command.get_program())
    })?;
    let code = status.code().and_then(|code| u8::try_from(code).ok());
    Ok(code.map_or(ExitCode::FAILURE, ExitCode::from))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chore_passes_on_its_arguments_as_typed() {
        for typed in [&["--help"][..], &["guide", "--only", "a b"]] {
            let line = [&["xtask", "record"], typed].concat();
            let command = Chore::parse_from(line).command(Path::new("."));
            let passed: Vec<_> = command.get_args().collect();
            assert_eq!(passed, [&["-m", "oracle"], typed].concat());
        }
    }
}

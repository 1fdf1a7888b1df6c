//! Has cargo build a lesson's exercises, and reads its messages.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail};
use catalog::Exercise;
use serde::Deserialize;

use crate::diagnostics::Diagnostic;
use crate::process::{Interrupt, Process};

/// What `cargo run` says about the runner. Build scripts beneath Polars watch
/// these variables, so passing them on would compile Polars again.
const RUNNER_VARIABLES: [&str; 6] = [
    "CARGO_BIN_",
    "CARGO_CRATE_NAME",
    "CARGO_MANIFEST_",
    "CARGO_PKG_",
    "CARGO_PRIMARY_PACKAGE",
    "OUT_DIR",
];

pub fn cargo(root: &Path) -> Command {
    let mut command =
        Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root);
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if RUNNER_VARIABLES.iter().any(|start| text.starts_with(start)) {
            command.env_remove(&name);
        }
    }
    command
}

/// Writes the `main` that checks a port, and returns its path.
fn entry_for(port: &Exercise) -> Result<PathBuf> {
    let (name, path) = (&port.name, port.path());
    let tables = port.parameters()?.into_iter();
    let tables: String = tables
        .map(|(table, _)| format!("inputs.table({table:?})?, "))
        .collect();
    let code = format!(
        "#[allow(unused_imports, unused_variables, non_snake_case)]\n\
         #[path = {path:?}]\n\
         mod port;\n\n\
         fn main() -> std::process::ExitCode {{\n    \
             checker::run_port({name:?}, include_bytes!({path:?}), |inputs| {{\n        \
                 port::{name}({tables})\n    \
             }})\n\
         }}\n"
    );
    let entry = port
        .root
        .join(&port.lesson)
        .join("entries")
        .join(format!("{name}.rs"));
    if std::fs::read_to_string(&entry).ok().as_ref() != Some(&code) {
        catalog::progress::replace(&entry, &code)?;
    }
    Ok(entry)
}

pub struct Build {
    cargo: Process,
    /// What cargo last said it was doing, such as "Compiling polars-core".
    pub activity: String,
    pub crates_compiled: usize,
    program: Option<PathBuf>,
    errors: Vec<Diagnostic>,
    other_output: Vec<String>,
}

pub enum Built {
    Program(PathBuf),
    Errors(Vec<Diagnostic>),
}

#[derive(Deserialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
enum Report {
    CompilerArtifact {
        target: Target,
        executable: Option<PathBuf>,
        fresh: bool,
    },
    CompilerMessage {
        message: Diagnostic,
    },
    #[serde(other)]
    Other,
}

#[derive(Deserialize)]
struct Target {
    name: String,
}

impl Build {
    pub fn start(exercise: &Exercise, interrupt: Interrupt) -> Result<Self> {
        let mut command = cargo(&exercise.root);
        command
            .args(["test", "--package", &exercise.lesson])
            .args(["--test", "exercises", "--no-run", "--color", "never"])
            .args(["--message-format", "json-diagnostic-rendered-ansi"]);
        if exercise.is_port() {
            command.env("COURSE_PORT", entry_for(exercise)?);
        }
        Ok(Self {
            cargo: Process::spawn(command, interrupt)?,
            activity: "Starting cargo".to_owned(),
            crates_compiled: 0,
            program: None,
            errors: Vec::new(),
            other_output: Vec::new(),
        })
    }

    pub fn poll(&mut self) -> Result<Option<Built>> {
        let mut lines = Vec::new();
        let status = self.cargo.poll(|line| lines.push(line))?;
        lines.into_iter().for_each(|line| self.read(line));
        let Some(status) = status else { return Ok(None) };
        match self.program.take() {
            Some(path) if status.success() => Ok(Some(Built::Program(path))),
            _ if self.errors.is_empty() => bail!(
                "cargo could not build the lesson ({status}):\n{}",
                self.other_output.join("\n")
            ),
            _ => Ok(Some(Built::Errors(std::mem::take(&mut self.errors)))),
        }
    }

    fn read(&mut self, line: String) {
        match serde_json::from_str(&line) {
            Ok(Report::CompilerArtifact { target, executable, fresh }) => {
                self.crates_compiled += usize::from(!fresh);
                if target.name == "exercises" {
                    self.program = executable;
                }
            }
            Ok(Report::CompilerMessage { message }) if message.is_error() => {
                self.errors.push(message);
            }
            Ok(_) => {}
            Err(_) => match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["Blocking", ..] => {
                    self.activity = "Waiting for another cargo".to_owned();
                }
                [verb @ ("Compiling" | "Downloaded"), name, ..] => {
                    self.activity = format!("{verb} {name}");
                }
                _ => self.other_output.push(line),
            },
        }
    }
}

//! Has cargo build one exercise, and reads its messages.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, bail};
use protocol::cargo::cargo;
use serde::Deserialize;

use crate::diagnostics::Diagnostic;
use crate::process::{Interrupt, Process};
use crate::program::Program;

/// The example, in every lesson, that includes a [`Program`].
const TARGET: &str = "one_exercise";
/// Only Linux links Polars as a shared library.
const LIBRARY_PATH: &str = "LD_LIBRARY_PATH";

pub struct Build {
    cargo: Process,
    /// What cargo last said it was doing, such as "Compiling polars-core".
    activity: String,
    crates_compiled: usize,
    executable: Option<PathBuf>,
    libraries: Vec<PathBuf>,
    errors: Vec<Diagnostic>,
    other_output: Vec<String>,
}

pub enum Built {
    Executable(Executable),
    Errors(Vec<Diagnostic>),
}

pub struct Executable {
    path: PathBuf,
    /// The folders of the shared libraries that it links.
    libraries: Vec<PathBuf>,
}

/// A line of <https://doc.rust-lang.org/cargo/reference/external-tools.html>.
#[derive(Deserialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
enum Line {
    CompilerArtifact(Artifact),
    CompilerMessage {
        message: Diagnostic,
    },
    #[serde(other)]
    Other,
}

#[derive(Deserialize)]
struct Artifact {
    target: Target,
    filenames: Vec<PathBuf>,
    executable: Option<PathBuf>,
    fresh: bool,
}

#[derive(Deserialize)]
struct Target {
    name: String,
    crate_types: Vec<String>,
}

impl Build {
    pub fn start(program: &Program, interrupt: Interrupt) -> Result<Self> {
        let Program { root, package, path } = program;
        let mut command = cargo(root);
        command
            .args(["test", "--package", package, "--example", TARGET])
            .args(["--features", "runner", "--no-run"])
            // For one short file, the compiler's cache costs more than it saves.
            .arg(format!(
                "--config=profile.dev.package.{package}.incremental=false"
            ))
            .args(["--message-format", "json-diagnostic-rendered-ansi"])
            .env("COURSE_PROGRAM", path);
        Ok(Self {
            cargo: Process::spawn(command, interrupt)?,
            activity: "Starting cargo".to_owned(),
            crates_compiled: 0,
            executable: None,
            libraries: Vec::new(),
            errors: Vec::new(),
            other_output: Vec::new(),
        })
    }

    pub fn status(&self) -> String {
        match self.crates_compiled {
            ..=3 => self.activity.clone(),
            built => format!(
                "The first build takes minutes. {built} built. {}",
                self.activity
            ),
        }
    }

    pub fn poll(&mut self) -> Result<Option<Built>> {
        let mut lines = Vec::new();
        let status = self.cargo.poll(|line| lines.push(line))?;
        lines.into_iter().for_each(|line| self.read(line));
        let Some(status) = status else { return Ok(None) };
        match self.executable.take() {
            Some(path) if status.success() => {
                let libraries = std::mem::take(&mut self.libraries);
                Ok(Some(Built::Executable(Executable { path, libraries })))
            }
            _ if self.errors.is_empty() => bail!(
                "cargo could not build the lesson ({status}):\n{}",
                self.other_output.join("\n")
            ),
            _ => Ok(Some(Built::Errors(std::mem::take(&mut self.errors)))),
        }
    }

    fn read(&mut self, line: String) {
        match serde_json::from_str(&line) {
            Ok(Line::CompilerArtifact(artifact)) => self.note(artifact),
            Ok(Line::CompilerMessage { message }) if message.is_error() => {
                self.errors.push(message);
            }
            Ok(_) => {}
            // Cargo has no JSON for these, and only the status line uses them.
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

    fn note(&mut self, artifact: Artifact) {
        self.crates_compiled += usize::from(!artifact.fresh);
        if artifact.target.name == TARGET {
            self.executable = artifact.executable;
        } else if artifact.target.crate_types == ["dylib"] {
            let files = artifact.filenames.iter();
            self.libraries
                .extend(files.filter_map(|f| Some(f.parent()?.into())));
        }
    }
}

impl Executable {
    /// A command that runs it, and tells it where its libraries are.
    pub fn command(&self) -> Result<Command> {
        let mut command = Command::new(&self.path);
        if self.libraries.is_empty() {
            return Ok(command);
        }
        let mut folders = self.libraries.clone();
        // It needs Rust's standard library too. `cargo run` has put that on
        // the runner's own path, so only a runner started by hand must ask.
        if std::env::var_os("CARGO").is_none() {
            let rustc = Command::new("rustc")
                .args(["--print", "target-libdir"])
                .output()
                .context("cannot run rustc")?;
            folders
                .push(String::from_utf8_lossy(&rustc.stdout).trim().into());
        }
        if let Some(inherited) = std::env::var_os(LIBRARY_PATH) {
            folders.extend(std::env::split_paths(&inherited));
        }
        command.env(LIBRARY_PATH, std::env::join_paths(folders)?);
        Ok(command)
    }
}

//! Builds one exercise, and reads what cargo or the compiler says.

use std::mem::take;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, bail};
use cargo_metadata::diagnostic::Diagnostic;
use cargo_metadata::{Artifact, Message};
use protocol::cargo::cargo;

use crate::diagnostics::is_error;
use crate::executable::Executable;
use crate::process::{Interrupt, Process};
use crate::program::{PROGRAM_VARIABLE, Program, TARGET};
use crate::rustc_replay::{Recorder, Replay};

pub struct Build {
    process: Process,
    /// A replay takes a second. Cargo may be minutes into Polars.
    pub is_replay: bool,
    recorder: Option<Recorder>,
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

impl Build {
    pub fn start(program: &Program, interrupt: Interrupt) -> Result<Self> {
        Self::spawn(cargo_for(program), interrupt)
    }

    /// Uses the `replay` if it still holds, and otherwise records a new one.
    pub fn replay_or_record(
        program: &Program,
        interrupt: Interrupt,
        replay: Option<&mut Replay>,
    ) -> Result<Self> {
        if let Some((call, made)) = replay.and_then(|r| r.call_for(program)) {
            return Ok(Self {
                is_replay: true,
                activity: "Compiling".to_owned(),
                executable: Some(made.path),
                libraries: made.libraries,
                ..Self::spawn(call, interrupt)?
            });
        }
        let mut command = cargo_for(program);
        let recorder = Recorder::attach(&mut command, program).ok();
        Ok(Self { recorder, ..Self::spawn(command, interrupt)? })
    }

    fn spawn(command: Command, interrupt: Interrupt) -> Result<Self> {
        Ok(Self {
            process: Process::spawn(command, interrupt)?,
            is_replay: false,
            recorder: None,
            activity: "Starting cargo".to_owned(),
            crates_compiled: 0,
            executable: None,
            libraries: Vec::new(),
            errors: Vec::new(),
            other_output: Vec::new(),
        })
    }

    /// What was recorded, once the build has ended.
    pub fn recorded(&mut self) -> Option<Replay> {
        self.recorder.take()?.finish(&self.libraries)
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
        let status = self.process.poll(|line| lines.push(line))?;
        lines.into_iter().for_each(|line| self.read(line));
        let Some(status) = status else { return Ok(None) };
        match self.executable.take() {
            Some(path) if status.success() => {
                let libraries = self.libraries.clone();
                Ok(Some(Built::Executable(Executable { path, libraries })))
            }
            _ if self.errors.is_empty() => bail!(
                "cargo could not build the lesson ({status}):\n{}",
                self.other_output.join("\n")
            ),
            _ => Ok(Some(Built::Errors(take(&mut self.errors)))),
        }
    }

    fn read(&mut self, line: String) {
        if self.is_replay
            && let Ok(diagnostic) = serde_json::from_str(&line)
        {
            return self.errors.extend(Some(diagnostic).filter(is_error));
        }
        match serde_json::from_str(&line) {
            Ok(Message::CompilerArtifact(artifact)) => self.note(artifact),
            Ok(Message::CompilerMessage(said)) if is_error(&said.message) => {
                self.errors.push(said.message);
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
        if let Some(recorder) = &mut self.recorder {
            recorder.note(&artifact);
        }
        if artifact.target.name == TARGET {
            self.executable = artifact.executable.map(PathBuf::from);
        } else if artifact.target.is_dylib() {
            let files = artifact.filenames.iter();
            self.libraries
                .extend(files.filter_map(|f| Some(f.parent()?.into())));
        }
    }
}

fn cargo_for(Program { root, package, path }: &Program) -> Command {
    let mut command = cargo(root);
    command
        .args(["test", "--package", package, "--example", TARGET])
        .args(["--features", "runner", "--no-run"])
        // For one short file, the compiler's cache costs more than it saves.
        .arg(format!(
            "--config=profile.dev.package.{package}.incremental=false"
        ))
        .args(["--message-format", "json-diagnostic-rendered-ansi"])
        .env(PROGRAM_VARIABLE, path);
    command
}

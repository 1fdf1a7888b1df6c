//! Runs a lesson in a temporary folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use serde_json::Value;
use tempfile::TempDir;
use walkdir::WalkDir;

use crate::rows::{Rows, json_lines};

/// Only there so that a hung lesson cannot hang the tests.
const PATIENCE: Duration = Duration::from_secs(120);

/// A lesson's working folder, removed when it is dropped.
pub struct Sandbox {
    binary: &'static str,
    folder: TempDir,
    variables: Vec<(String, String)>,
}

impl Sandbox {
    pub(crate) fn new(binary: &'static str) -> Self {
        let folder = TempDir::new().expect("a temporary folder");
        Self { binary, folder, variables: Vec::new() }
    }

    /// Sets an environment variable for every later run.
    pub fn set(&mut self, variable: &str, value: &str) {
        self.variables.push((variable.to_owned(), value.to_owned()));
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path().join(name), text).expect("a writable folder");
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name))
            .unwrap_or_else(|error| panic!("cannot read {name}: {error}"))
    }

    /// Every file below the folder.
    pub fn files(&self) -> Vec<PathBuf> {
        WalkDir::new(self.path())
            .into_iter()
            .map(|entry| entry.expect("a readable folder"))
            .filter(|entry| !entry.file_type().is_dir())
            .map(|entry| entry.into_path())
            .collect()
    }

    /// Writes `rows` as JSON Lines and returns the option that reads them.
    pub fn input(&self, table: &str, rows: &Rows) -> String {
        self.write(&format!("{table}.jsonl"), &json_lines(&rows.0));
        format!("--input {table}={table}.jsonl")
    }

    /// The lesson's command, unaffected by the caller's settings.
    pub fn command(&self) -> Command {
        self.program(self.binary)
    }

    pub(crate) fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path());
        for variable in ["RUST_LOG", "NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"]
        {
            command.env_remove(variable);
        }
        for (variable, _) in std::env::vars_os() {
            if variable.to_string_lossy().starts_with("POLARS_") {
                command.env_remove(variable);
            }
        }
        command.envs(self.variables.iter().cloned());
        command
    }

    /// Runs the lesson. Spaces separate the arguments.
    pub fn run(&self, arguments: &str) -> Run {
        self.run_with(&arguments.split_whitespace().collect::<Vec<_>>())
    }

    /// Runs the lesson with arguments that may hold spaces.
    pub fn run_with(&self, arguments: &[impl AsRef<str>]) -> Run {
        Self::finish(self.command(), arguments)
    }

    /// Runs the lesson in a Unix shell, after the commands in `setup`.
    pub fn run_after(&self, setup: &str, arguments: &[&str]) -> Run {
        let mut shell = self.program("sh");
        let script = format!("{setup} && exec \"$0\" \"$@\"");
        shell.args(["-c", &script, self.binary]);
        Self::finish(shell, arguments)
    }

    /// Runs the lesson with 1 GB of memory and 20 s of processor time.
    pub fn run_capped(&self, arguments: &[&str]) -> Run {
        let caps = "ulimit -d 1000000 && ulimit -t 20";
        // Each thread's stack counts as memory.
        self.run_after(
            &format!("{caps} && export POLARS_MAX_THREADS=2"),
            arguments,
        )
    }

    fn finish(command: Command, arguments: &[impl AsRef<str>]) -> Run {
        let arguments: Vec<_> = arguments.iter().map(AsRef::as_ref).collect();
        let output = assert_cmd::Command::from_std(command)
            .args(&arguments)
            .timeout(PATIENCE)
            .output()
            .expect("the lesson starts");
        let text = |bytes| String::from_utf8(bytes).expect("UTF-8 output");
        Run {
            arguments: arguments.join(" "),
            code: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    /// Asserts that a command gives these rows, in any order.
    #[track_caller]
    pub fn assert_rows(&self, arguments: &str, expected: &Rows) {
        let run = self.run(&format!("{arguments} --format json"));
        let rows = run.rows().unwrap_or_else(|fault| panic!("{fault}"));
        if let Err(fault) = rows.compare(&expected.0, false) {
            panic!("`{arguments}`: {fault}");
        }
    }
}

/// What one run of a lesson did.
#[must_use]
pub struct Run {
    arguments: String,
    code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Asserts success, whatever went to standard error.
    #[track_caller]
    pub fn succeeds(self) -> Self {
        self.check_success().unwrap_or_else(|fault| panic!("{fault}"));
        self
    }

    /// Asserts a silent success and returns standard output.
    #[track_caller]
    pub fn output(self) -> String {
        let run = self.succeeds();
        assert_eq!(run.stderr, "", "`{}` is not silent", run.arguments);
        run.stdout
    }

    /// The same, parsed as JSON.
    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.output()).expect("JSON output")
    }

    /// Asserts an orderly failure whose message has all of `words`.
    #[track_caller]
    pub fn fails_with(self, words: &[&str]) {
        self.check_failure(words).unwrap_or_else(|fault| panic!("{fault}"));
    }

    pub(crate) fn rows(&self) -> Result<Rows, String> {
        self.check_success()?;
        Rows::from_json(&self.stdout).map_err(|fault| self.describe(&fault))
    }

    pub(crate) fn check_success(&self) -> Result<(), String> {
        match self.code {
            Some(0) => Ok(()),
            _ => Err(self.describe("failed")),
        }
    }

    pub(crate) fn check_failure(&self, words: &[&str]) -> Result<(), String> {
        let missing = words.iter().find(|word| !self.stderr.contains(**word));
        let fault = if self.code == Some(0) {
            "should have failed".to_owned()
        } else if matches!(self.code, None | Some(101))
            || self.stderr.contains("panicked")
        {
            "crashed".to_owned()
        } else if !self.stdout.is_empty() {
            "failed, but wrote to standard output".to_owned()
        } else if let Some(word) = missing {
            format!("failed without saying {word:?}")
        } else {
            return Ok(());
        };
        Err(self.describe(&fault))
    }

    fn describe(&self, fault: &str) -> String {
        format!(
            "`{:.200}` {fault}\n{}",
            self.arguments,
            self.stderr.trim_end()
        )
    }
}

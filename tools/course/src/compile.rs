//! Has cargo build one exercise, and reads its messages.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use anyhow::{Context, Result, bail};
use serde::Deserialize;

use crate::diagnostics::Diagnostic;
use crate::entry::Entry;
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

/// Whatever the user's settings, cargo's output is then whole, plain lines.
const PLAIN_OUTPUT: [(&str, &str); 4] = [
    ("CARGO_TERM_COLOR", "never"),
    ("CARGO_TERM_PROGRESS_WHEN", "never"),
    ("CARGO_TERM_QUIET", "false"),
    ("CARGO_TERM_VERBOSE", "false"),
];
const LIBRARY_PATH: &str = if cfg!(windows) {
    "PATH"
} else if cfg!(target_os = "macos") {
    "DYLD_FALLBACK_LIBRARY_PATH"
} else {
    "LD_LIBRARY_PATH"
};
/// The test target that holds an [`Entry`].
const TARGET: &str = "alone";
/// Polars and the checker, on Linux.
pub const SHARED_LIBRARY: &str = "libpolars_course_dylib.so";

pub fn cargo(root: &Path) -> Command {
    let mut command =
        Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    without_runner(&mut command).current_dir(root).envs(PLAIN_OUTPUT);
    command
}

pub fn without_runner(command: &mut Command) -> &mut Command {
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if RUNNER_VARIABLES.iter().any(|start| text.starts_with(start)) {
            command.env_remove(&name);
        }
    }
    command
}

pub fn is_beside_library(program: &Path) -> bool {
    program.with_file_name(SHARED_LIBRARY).exists()
}

/// Tells a built program where to find Polars and the standard library, if it
/// links them dynamically. Under `cargo run`, the runner's own path has the
/// latter.
pub fn find_libraries(program: &mut Command, root: &Path) -> Result<()> {
    let beside = Path::new(program.get_program()).parent();
    let mut folders = Vec::from_iter(beside.map(PathBuf::from));
    // A program from the shortcut does not name the library itself.
    if is_beside_library(Path::new(program.get_program())) {
        let mut preloaded =
            std::env::var_os("LD_PRELOAD").unwrap_or_default();
        preloaded.push(format!(" {SHARED_LIBRARY}"));
        program.env("LD_PRELOAD", preloaded);
    }
    if std::env::var_os("CARGO").is_none() {
        let rustc = Command::new("rustc")
            .args(["--print", "target-libdir"])
            .current_dir(root)
            .output()
            .context("cannot run rustc")?;
        folders.push(String::from_utf8_lossy(&rustc.stdout).trim().into());
    }
    if let Some(inherited) = std::env::var_os(LIBRARY_PATH) {
        folders.extend(std::env::split_paths(&inherited));
    }
    program.env(LIBRARY_PATH, std::env::join_paths(folders)?);
    Ok(())
}

pub struct Build {
    cargo: Process,
    /// What cargo last said it was doing, such as "Compiling polars-core".
    activity: String,
    crates_compiled: usize,
    program: Option<PathBuf>,
    errors: Vec<Diagnostic>,
    other_output: Vec<String>,
    way: Way,
}

/// How cargo built an entry.
#[derive(Clone)]
pub struct Way {
    pub package: String,
    /// The compiler and its arguments.
    pub call: Vec<String>,
    pub program: PathBuf,
    /// The course's own manifests and folders of code that went into it.
    pub sources: Vec<PathBuf>,
    pub began: SystemTime,
}

pub enum Built {
    Program(PathBuf),
    Errors(Vec<Diagnostic>),
}

#[derive(Deserialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
enum Report {
    CompilerArtifact {
        package_id: String,
        manifest_path: PathBuf,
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
    src_path: PathBuf,
}

impl Build {
    pub fn start(entry: &Entry, interrupt: Interrupt) -> Result<Self> {
        let mut command = cargo(&entry.root);
        command
            .args(["test", "--package", &entry.package])
            .args(["--test", TARGET, "--no-run", "--verbose"])
            .args(["--message-format", "json-diagnostic-rendered-ansi"])
            .env("COURSE_ENTRY", &entry.path);
        let settings = ["Cargo.toml", "Cargo.lock", ".cargo"];
        let way = Way {
            package: entry.package.clone(),
            call: Vec::new(),
            program: PathBuf::new(),
            sources: settings.map(|name| entry.root.join(name)).into(),
            began: SystemTime::now(),
        };
        Ok(Self {
            way,
            cargo: Process::spawn(command, interrupt)?,
            activity: "Starting cargo".to_owned(),
            crates_compiled: 0,
            program: None,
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
        match self.program.take() {
            Some(path) if status.success() => Ok(Some(Built::Program(path))),
            _ if self.errors.is_empty() => bail!(
                "cargo could not build the lesson ({status}):\n{}",
                self.other_output.join("\n")
            ),
            _ => Ok(Some(Built::Errors(std::mem::take(&mut self.errors)))),
        }
    }

    pub fn way_to(&self, program: &Path) -> Option<Way> {
        let way = Way { program: program.to_owned(), ..self.way.clone() };
        Some(way).filter(|way| !way.call.is_empty())
    }

    fn read(&mut self, line: String) {
        match serde_json::from_str(&line) {
            Ok(Report::CompilerArtifact {
                package_id,
                manifest_path,
                target,
                executable,
                fresh,
            }) => {
                if package_id.starts_with("path+") {
                    let code = target
                        .src_path
                        .parent()
                        .filter(|folder| folder.ends_with("src"));
                    self.way.sources.extend(code.map(PathBuf::from));
                    self.way.sources.push(manifest_path);
                }
                self.crates_compiled += usize::from(!fresh);
                if target.name == TARGET {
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
                ["Running", ..] => self.note_call(&line),
                ["Fresh" | "Dirty", ..] => {}
                _ => self.other_output.push(line),
            },
        }
    }

    fn note_call(&mut self, line: &str) {
        let call = line.trim().strip_prefix("Running `");
        let call =
            call.and_then(|call| shlex::split(call.strip_suffix('`')?));
        let is_ours = |call: &Vec<String>| {
            call.windows(2).any(|pair| pair == ["--crate-name", TARGET])
        };
        if let Some(call) = call.filter(is_ours) {
            self.way.call = call;
        }
    }
}

//! Lets `watch` compile a saved answer without waiting for cargo to start.
//!
//! Cargo builds a lesson's first exercise with the runner as its
//! `build.rustc-wrapper`, which writes down how the compiler was called. Later
//! saves repeat that call, for as long as only answers have changed.

use std::collections::BTreeSet;
use std::env;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::SystemTime;

use anyhow::{Context, Result};
use cargo_metadata::Artifact;
use serde::{Deserialize, Serialize};
use tempfile::{NamedTempFile, TempDir, TempPath};
use walkdir::WalkDir;

use crate::executable::Executable;
use crate::program::{PROGRAM_VARIABLE, Program, TARGET};

/// It names the file for the [`Call`], and makes the runner act as a wrapper.
const CALL_VARIABLE: &str = "COURSE_RUSTC_CALL";
/// Cargo looks for these in the course's folder and in those above it.
const SETTINGS: [&str; 4] =
    ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", ".cargo/config"];

#[derive(Deserialize, Serialize)]
struct Call {
    compiler: OsString,
    arguments: Vec<OsString>,
    variables: Vec<(OsString, OsString)>,
    folder: PathBuf,
}

/// Follows one build by cargo.
pub struct Recorder {
    package: String,
    call: TempPath,
    began: SystemTime,
    /// The settings, and the folders of the local packages.
    sources: BTreeSet<PathBuf>,
    /// What cargo compiled for the program to link.
    compiled: BTreeSet<PathBuf>,
}

pub struct Replay {
    package: String,
    call: Call,
    libraries: Vec<PathBuf>,
    inputs: BTreeSet<PathBuf>,
    times: Vec<(PathBuf, SystemTime)>,
    /// It holds the latest program.
    output: Option<TempDir>,
}

/// If cargo started the runner as its wrapper, this runs the compiler.
pub fn wrap_compiler() -> Option<Result<ExitCode>> {
    let file = env::var_os(CALL_VARIABLE)?;
    let mut arguments = env::args_os().skip(1);
    let compiler = arguments.next()?;
    Some(record_and_run(file.as_ref(), compiler, arguments.collect()))
}

fn record_and_run(
    file: &Path,
    compiler: OsString,
    arguments: Vec<OsString>,
) -> Result<ExitCode> {
    let mut command = Command::new(&compiler);
    let status = command.args(&arguments).status();
    let status =
        status.with_context(|| format!("cannot run {compiler:?}"))?;
    if env::var("CARGO_CRATE_NAME").is_ok_and(|name| name == TARGET) {
        let variables = env::vars_os().collect();
        let folder = env::current_dir()?;
        let call = Call { compiler, arguments, variables, folder };
        fs::write(file, serde_json::to_vec(&call)?)?;
    }
    Ok(ExitCode::from(u8::from(!status.success())))
}

impl Recorder {
    pub fn attach(cargo: &mut Command, program: &Program) -> Result<Self> {
        let call = NamedTempFile::new()?.into_temp_path();
        let runner = toml::Value::try_from(env::current_exe()?)?;
        cargo.arg(format!("--config=build.rustc-wrapper={runner}"));
        cargo.env(CALL_VARIABLE, &call);
        // Cargo calls the compiler only if it sees a change.
        let began = SystemTime::now();
        File::options()
            .write(true)
            .open(&program.path)?
            .set_modified(began)?;
        let sources = (program.root.ancestors())
            .flat_map(|folder| SETTINGS.map(|file| folder.join(file)))
            .collect();
        let package = program.package.clone();
        Ok(Self { package, call, began, sources, compiled: BTreeSet::new() })
    }

    pub fn note(&mut self, artifact: &Artifact) {
        if artifact.package_id.repr.starts_with("path+") {
            let folder = artifact.manifest_path.parent();
            self.sources.extend(folder.map(PathBuf::from));
        }
        if artifact.target.name != TARGET {
            self.compiled
                .extend(artifact.filenames.iter().map(PathBuf::from));
        }
    }

    /// Nothing if cargo made no call, or if a source changed during the build.
    pub fn finish(mut self, libraries: &[PathBuf]) -> Option<Replay> {
        let call: Call =
            serde_json::from_slice(&fs::read(&self.call).ok()?).ok()?;
        // Cargo's messages leave the package out if its program has an error.
        let mut variables = call.variables.iter();
        let (_, own) =
            variables.find(|(name, _)| name == "CARGO_MANIFEST_DIR")?;
        self.sources.insert(own.into());
        let mut inputs = &self.sources | &self.compiled;
        inputs.insert(call.compiler.clone().into());
        let replay = Replay {
            package: self.package,
            call,
            libraries: libraries.to_vec(),
            times: file_times(&inputs),
            inputs,
            output: None,
        };
        let is_older = |(_, time): &(_, SystemTime)| *time < self.began;
        file_times(&self.sources).iter().all(is_older).then_some(replay)
    }
}

impl Replay {
    /// The call that compiles `program`, and what it makes. Nothing if cargo
    /// may have more to do than that.
    pub fn call_for(
        &mut self,
        program: &Program,
    ) -> Option<(Command, Executable)> {
        if program.package != self.package
            || file_times(&self.inputs) != self.times
        {
            return None;
        }
        // If we replaced cargo's own files, it would still take them for its own.
        let mut arguments = self.call.arguments.clone();
        let flag = arguments.iter().position(|each| each == "--out-dir")?;
        let folder = arguments.get_mut(flag + 1)?;
        let output =
            self.output.insert(TempDir::new_in(&folder).ok()?).path();
        *folder = output.into();
        let path =
            output.join(TARGET).with_extension(env::consts::EXE_EXTENSION);
        let mut command = Command::new(&self.call.compiler);
        command
            .args(arguments)
            .arg(format!("--emit=link={}", path.to_str()?))
            .current_dir(&self.call.folder)
            .env_clear()
            .envs(self.call.variables.clone())
            // It names cargo's job server, which has ended.
            .env_remove("CARGO_MAKEFLAGS")
            .env(PROGRAM_VARIABLE, &program.path);
        Some((
            command,
            Executable { path, libraries: self.libraries.clone() },
        ))
    }
}

/// When each file in or under `paths` was saved, except for the answers.
fn file_times(paths: &BTreeSet<PathBuf>) -> Vec<(PathBuf, SystemTime)> {
    let all = paths.iter().flat_map(|path| {
        let files = WalkDir::new(path).follow_links(true).sort_by_file_name();
        let answers = path.join("exercises");
        files.into_iter().filter_entry(move |file| file.path() != answers)
    });
    all.flatten()
        .filter(|file| file.file_type().is_file())
        .filter_map(|file| {
            let time = file.metadata().ok()?.modified().ok()?;
            Some((file.into_path(), time))
        })
        .collect()
}

//! A built program, and the shared libraries that it needs to start.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

/// Only Linux links Polars as a shared library.
const LIBRARY_PATH: &str = "LD_LIBRARY_PATH";

pub struct Executable {
    pub path: PathBuf,
    /// The folders of the shared libraries that it links.
    pub libraries: Vec<PathBuf>,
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

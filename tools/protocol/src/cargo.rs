//! Starts cargo from a program that `cargo run` has itself started.

use std::path::{Path, PathBuf};
use std::process::Command;

/// How the variables begin that `cargo run` sets to describe its package.
const PACKAGE_VARIABLES: [&str; 6] = [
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

/// The course's folder, for a package in `tools/` that cargo runs or tests.
pub fn workspace() -> PathBuf {
    // Checkouts may share a target folder, so ask first where we run now.
    let package = std::env::var_os("CARGO_MANIFEST_DIR");
    let package = package.unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&package).ancestors().nth(2).unwrap_or(Path::new(".")).into()
}

/// Cargo, in the workspace at `root`, for a caller that reads its output.
pub fn cargo(root: &Path) -> Command {
    let mut command =
        Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    remove_package_variables(&mut command);
    command.current_dir(root).envs(PLAIN_OUTPUT);
    command
}

/// For any `command` that leads to cargo. Build scripts beneath Polars watch
/// variables such as `CARGO_PKG_NAME`. If they saw ours, they would run again,
/// and Polars would be compiled again after them.
pub fn remove_package_variables(command: &mut Command) {
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if PACKAGE_VARIABLES.iter().any(|start| text.starts_with(start)) {
            command.env_remove(&name);
        }
    }
}

//! Runs mdBook.

use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

const INSTALL: &str = "cargo install --locked mdbook --version 0.5.2";

/// The settings and the theme are written for mdBook 0.5.
pub fn require() -> Result<()> {
    let output = match Command::new("mdbook").arg("--version").output() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            bail!("the book needs mdBook. Install it with:\n\n  {INSTALL}")
        }
        output => output.context("cannot run mdbook")?,
    };
    let version = String::from_utf8_lossy(&output.stdout);
    ensure!(
        !version.starts_with("mdbook v0.4."),
        "{} is too old for the book. Replace it with:\n\n  {INSTALL}",
        version.trim()
    );
    Ok(())
}

/// Returns mdBook's warnings.
pub fn build(staged: &Path, built: &Path) -> Result<Vec<String>> {
    let mut command = Command::new("mdbook");
    command.arg("build").arg(staged).arg("--dest-dir").arg(built);
    command.env("MDBOOK_LOG", "warn");
    let output = command.output().context("cannot run mdbook")?;
    let said = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "mdBook failed:\n\n{}\n\nIts settings are in docs/book/book.toml, \
         and are tested with:\n\n  {INSTALL}",
        said.trim()
    );
    let lines = said.lines().map(str::trim).filter(|line| !line.is_empty());
    Ok(lines.map(|line| format!("warning: mdBook: {line}")).collect())
}

//! `cargo course book`: the lessons and pages as a site, built by mdBook.

mod blocks;
mod contents;
mod edits;
mod exercises;
mod files;
mod guide_rows;
mod links;
mod mdbook;
mod pairs;
mod places;
mod search;
mod site;
mod sources;
mod stage;
mod wrong_code;

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result};

/// Builds the site in `root/book`, and returns the text to print.
pub fn build(root: &Path, open: bool) -> Result<String> {
    mdbook::require()?;
    let scratch = tempfile::tempdir().context("cannot make a folder")?;
    let mut lines = stage::stage(root, scratch.path())?;
    let built = scratch.path().join("built");
    lines.extend(mdbook::build(scratch.path(), &built)?);
    let folder = root.join(site::FOLDER);
    site::replace(&folder, &built)?;

    let front_page = folder.join("index.html");
    lines.push(format!("The book is at {}", front_page.display()));
    if open && show_in_browser(&front_page).is_err() {
        lines.push("No browser was found. Open that file in yours.".into());
    }
    Ok(lines.join("\n"))
}

/// Does not wait: some openers last as long as the browser does.
fn show_in_browser(page: &Path) -> std::io::Result<()> {
    let opener = match std::env::consts::OS {
        "windows" => "explorer",
        "macos" => "open",
        _ => "xdg-open",
    };
    let mut command = Command::new(opener);
    command.arg(page).stdin(Stdio::null());
    command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().map(drop)
}

//! Puts a built site in its folder, and removes only the last build's files.

use std::fs;
use std::path::{Component, Path};

use anyhow::{Result, bail};
use walkdir::WalkDir;

use crate::files::{copy, slashed, write};

pub const FOLDER: &str = "book";

/// Lists the files that the last build wrote.
const MANIFEST: &str = ".built-files";

pub fn replace(folder: &Path, built: &Path) -> Result<()> {
    let manifest = folder.join(MANIFEST);
    let is_empty = fs::read_dir(folder).is_ok_and(|mut d| d.next().is_none());
    match fs::read_to_string(&manifest) {
        Ok(files) => files.lines().for_each(|file| remove(folder, file)),
        Err(_) if is_empty || !folder.exists() => {}
        Err(_) => bail!(
            "{} was not made by `cargo course book`. Move it away, and try \
             again",
            folder.display()
        ),
    }

    let mut files = Vec::new();
    for entry in WalkDir::new(built) {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.push(slashed(entry.path().strip_prefix(built)?));
        }
    }
    // The list is written first, so that the next build can clear up after
    // one that was interrupted.
    write(&manifest, files.join("\n"))?;
    (files.iter())
        .try_for_each(|file| copy(&built.join(file), &folder.join(file)))
}

/// Removes a file, and the folders that this leaves empty.
fn remove(folder: &Path, file: &str) {
    let file = Path::new(file);
    if file.components().all(|part| matches!(part, Component::Normal(_))) {
        let _ = fs::remove_file(folder.join(file));
        let parents = file.ancestors().skip(1);
        for parent in parents.filter(|parent| parent != &Path::new("")) {
            let _ = fs::remove_dir(folder.join(parent));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_build_is_removed() -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let at = |path| scratch.path().join(path);
        write(&at("first/old/page.html"), "")?;
        write(&at("second/index.html"), "")?;
        replace(&at("book"), &at("first"))?;
        write(&at("book/mine/notes.txt"), "")?;
        replace(&at("book"), &at("second"))?;
        assert!(!at("book/old").exists());
        assert!(at("book/index.html").exists());
        assert!(at("book/mine/notes.txt").exists());
        Ok(())
    }

    #[test]
    fn another_folder_of_that_name_is_refused() -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let at = |path| scratch.path().join(path);
        write(&at("built/index.html"), "ours")?;
        write(&at("book/index.html"), "theirs")?;
        assert!(replace(&at("book"), &at("built")).is_err());
        assert_eq!(fs::read_to_string(at("book/index.html"))?, "theirs");
        Ok(())
    }
}

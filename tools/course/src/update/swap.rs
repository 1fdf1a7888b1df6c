//! Replaces many files in a way that can be undone. Everything is written to a
//! folder aside first, so the swap and its undoing are only renames, which a
//! full disk does not stop.

use std::fs;
use std::io::ErrorKind::{NotADirectory, NotFound};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

pub struct FileEdit {
    /// From the course's folder.
    pub path: String,
    pub before: Option<Vec<u8>>,
    pub after: Option<Vec<u8>>,
    /// `None` leaves its permissions as they are.
    pub executable: Option<bool>,
}

pub struct Swap<'a> {
    root: &'a Path,
    edits: &'a [FileEdit],
    aside: TempDir,
    /// Each file that was swapped, and where its old version is, if it had one.
    swapped: Vec<(PathBuf, Option<PathBuf>)>,
}

impl<'a> Swap<'a> {
    pub fn prepare(root: &'a Path, edits: &'a [FileEdit]) -> Result<Self> {
        let home = root.join(".course");
        let prepare = || -> Result<Self> {
            fs::create_dir_all(&home)?;
            let aside = TempDir::with_prefix_in("update-", &home)?;
            let swap = Self { root, edits, aside, swapped: Vec::new() };
            for (at, edit) in edits.iter().enumerate() {
                let Some(bytes) = &edit.after else { continue };
                let new = swap.aside(at, "new");
                fs::write(&new, bytes)?;
                set_permissions(
                    &new,
                    &root.join(&edit.path),
                    edit.executable,
                )?;
            }
            Ok(swap)
        };
        prepare()
            .with_context(|| format!("cannot write in {}", home.display()))
    }

    /// `go_on` is asked before each file.
    pub fn apply(&mut self, go_on: impl Fn() -> Result<()>) -> Result<()> {
        for (at, edit) in self.edits.iter().enumerate() {
            go_on()?;
            let path = &edit.path;
            ensure!(
                read_if_there(self.root, path)? == edit.before,
                "{path} was saved during the update. Run it again"
            );
            self.swap(at, edit).with_context(|| {
                format!(
                    "cannot write {path}. Move what is in its way, or close \
                     the program that holds it, and update again"
                )
            })?;
        }
        Ok(())
    }

    fn swap(&mut self, at: usize, edit: &FileEdit) -> Result<()> {
        let (file, old) = (self.root.join(&edit.path), self.aside(at, "old"));
        if edit.after.is_none() {
            fs::rename(&file, &old)?;
            remove_empty_folders(&file);
            self.swapped.push((file, Some(old)));
            return Ok(());
        }
        // If the learner made it a link, it stays one.
        let file = file.canonicalize().unwrap_or(file);
        let old = edit.before.is_some().then_some(old);
        if let Some(old) = &old {
            // The file is never missing, even if the runner is killed here.
            fs::hard_link(&file, old)
                .or_else(|_| fs::copy(&file, old).map(drop))?;
        }
        move_to(&self.aside(at, "new"), &file)?;
        self.swapped.push((file, old));
        Ok(())
    }

    pub fn undo(mut self) -> Result<()> {
        let mut undone = Ok(());
        for (file, old) in self.swapped.iter().rev() {
            let result = match old {
                Some(old) => move_to(old, file),
                None => fs::remove_file(file).map_err(Into::into),
            };
            remove_empty_folders(file);
            undone = undone.and(result.with_context(|| {
                let (file, aside) =
                    (file.display(), self.aside.path().display());
                format!("cannot restore {file}. The old files are in {aside}")
            }));
        }
        self.aside.disable_cleanup(undone.is_err());
        undone
    }

    fn aside(&self, at: usize, version: &str) -> PathBuf {
        self.aside.path().join(format!("{at}.{version}"))
    }
}

/// A folder counts as no file.
pub fn read_if_there(root: &Path, path: &str) -> Result<Option<Vec<u8>>> {
    let file = root.join(path);
    match fs::read(&file) {
        Err(error) if matches!(error.kind(), NotFound | NotADirectory) => {
            Ok(None)
        }
        Err(_) if file.is_dir() => Ok(None),
        read => read.map(Some).with_context(|| format!("cannot read {path}")),
    }
}

fn move_to(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to.parent().context("it has no folder")?)?;
    Ok(fs::rename(from, to)?)
}

fn remove_empty_folders(file: &Path) {
    for folder in file.ancestors().skip(1) {
        if fs::remove_dir(folder).is_err() {
            break;
        }
    }
}

#[cfg(unix)]
fn set_permissions(
    new: &Path,
    old: &Path,
    executable: Option<bool>,
) -> Result<()> {
    use std::os::unix::fs::PermissionsExt;
    let like = if old.is_file() { old } else { new };
    let mode = like.metadata()?.permissions().mode();
    let mode = match executable {
        // Whoever may read it may run it.
        Some(true) => mode | ((mode & 0o444) >> 2),
        Some(false) => mode & !0o111,
        None => mode,
    };
    Ok(fs::set_permissions(new, fs::Permissions::from_mode(mode))?)
}

#[cfg(not(unix))]
fn set_permissions(_: &Path, _: &Path, _: Option<bool>) -> Result<()> {
    Ok(())
}

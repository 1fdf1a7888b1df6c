//! Reading and writing files, with errors that name them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

pub fn read(file: &Path) -> Result<String> {
    fs::read_to_string(file)
        .with_context(|| format!("cannot read {} as UTF-8", file.display()))
}

pub fn copy(from: &Path, to: &Path) -> Result<()> {
    let content = fs::read(from)
        .with_context(|| format!("cannot read {}", from.display()))?;
    write(to, content)
}

pub fn write(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    (path.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| fs::write(path, content))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// The path with `/` between its parts, on every system.
pub fn slashed(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|p| p.to_string_lossy()).collect();
    parts.join("/")
}

/// The sorted names in a folder, less hidden files, caches and build output.
pub fn names_in(folder: &Path) -> Result<Vec<String>> {
    let entries = fs::read_dir(folder)
        .with_context(|| format!("cannot read {}", folder.display()))?;
    let mut names: Vec<_> = (entries.flatten())
        .filter_map(|entry| entry.file_name().into_string().ok())
        .filter(|name| !name.starts_with('.'))
        .filter(|name| name != "__pycache__" && name != "target")
        .collect();
    names.sort();
    Ok(names)
}

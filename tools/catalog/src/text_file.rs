//! Reads and writes the course's text files, naming the file in any error.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};

/// The file's text, as [`decode`] gives it.
pub fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path)
        .with_context(|| format!("cannot read {}", path.display()))?;
    Ok(decode(&bytes))
}

/// A file's bytes as text, with Windows line endings turned into `\n`.
pub fn decode(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).replace("\r\n", "\n")
}

/// Writes `text` to `path` in one step, creating its folder if need be.
pub fn replace(path: &Path, text: &str) -> Result<()> {
    let write = || -> Result<()> {
        let folder = path.parent().context("it has no folder")?;
        std::fs::create_dir_all(folder)?;
        // By default, only its owner could read a temporary file.
        let mut file = tempfile::Builder::new()
            .make_in(folder, |path| std::fs::File::create_new(path))?;
        file.write_all(text.as_bytes())?;
        file.persist(path)?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

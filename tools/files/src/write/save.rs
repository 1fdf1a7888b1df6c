//! Replaces a file in one step, so that a failure leaves the old one whole.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use polars::prelude::DataFrame;
use same_file::Handle;

use super::{Format, write};
use crate::{interruption, source};

/// Writes every row to the file `path`.
pub fn save(frame: &mut DataFrame, path: &Path, raw_csv: bool) -> Result<()> {
    let format = Format::of_output(path, raw_csv)?;
    interruption::deferred(|| replace(frame, format, path))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Refuses an `output` that is `input` under any name, or lies inside it.
pub fn refuse_to_overwrite(input: &Path, output: &Path) -> Result<()> {
    for file in source::matches(input) {
        refuse_to_overwrite(&file, output)?;
    }
    let read = match input == Path::new("-") {
        true => Handle::stdin(),
        // Opening a pipe would wait for its writer, or take its bytes.
        false if !input.is_file() && !input.is_dir() => return Ok(()),
        false => Handle::from_path(input),
    };
    let Ok(read) = read else { return Ok(()) };
    let folder = std::path::absolute(output)?;
    let folder = folder.parent().and_then(|p| p.canonicalize().ok());
    let target = output.canonicalize().ok().or(folder).unwrap_or_default();
    let is_input = |path: &Path| {
        (path.is_file() || path.is_dir())
            && Handle::from_path(path).is_ok_and(|h| h == read)
    };
    ensure!(
        !target.ancestors().any(is_input),
        "writing {} would change the input {}. Choose another --output.",
        output.display(),
        input.display()
    );
    Ok(())
}

fn replace(frame: &mut DataFrame, format: Format, path: &Path) -> Result<()> {
    // Write through a symbolic link rather than over it.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|p| !p.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    ensure!(
        folder.is_dir(),
        "the folder {} does not exist. Create it first.",
        folder.display()
    );
    let old = path.metadata().ok();
    ensure!(
        old.as_ref().is_none_or(|old| old.is_file()),
        "it is a folder or a device. Choose another name."
    );
    // Opened by hand, because tempfile's own files are private to the user.
    let mut draft = tempfile::Builder::new()
        .make_in(folder, |name| File::create_new(name))?;
    if let Some(old) = old {
        let permissions = old.permissions();
        ensure!(
            !permissions.readonly(),
            "it is read-only. Choose another name."
        );
        draft.as_file().set_permissions(permissions)?;
    }
    write(frame, format, draft.as_file_mut())?;
    draft.as_file().sync_all()?;
    ensure!(!interruption::is_interrupted(), "interrupted");
    draft.persist(&path).map_err(|failure| failure.error)?;
    Ok(())
}

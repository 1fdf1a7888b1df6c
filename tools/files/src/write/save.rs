//! Replaces a file in one step, so that a failure leaves the old one whole.

use std::fs::File;
use std::panic::resume_unwind;
use std::path::Path;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use polars::prelude::DataFrame;
use same_file::Handle;

use super::format::{Format, Pieces};
use super::stream::write_pieces;
use crate::interruption::Temporary;
use crate::source;

const BETWEEN_SYNCS: Duration = Duration::from_millis(100);

/// Writes every row to the file `path`.
pub fn save(frame: &DataFrame, path: &Path, raw_csv: bool) -> Result<()> {
    save_pieces(&mut [Ok(frame.clone())].into_iter(), path, raw_csv)
}

/// [`save`], holding one piece at a time.
pub fn save_pieces(pieces: Pieces, path: &Path, raw_csv: bool) -> Result<()> {
    let format = Format::of_output(path, raw_csv)?;
    replace(pieces, format, path)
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

fn replace(pieces: Pieces, format: Format, path: &Path) -> Result<()> {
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
    let mut _removed_on_ctrl_c = None;
    let draft = tempfile::Builder::new().make_in(folder, |name| {
        _removed_on_ctrl_c = Some(Temporary::at(name));
        File::create_new(name)
    })?;
    if let Some(old) = old {
        let permissions = old.permissions();
        ensure!(
            !permissions.readonly(),
            "it is read-only. Choose another name."
        );
        draft.as_file().set_permissions(permissions)?;
    }
    let file = draft.as_file();
    while_syncing(file, || write_pieces(pieces, format, &mut &*file))?;
    file.sync_all()?;
    draft.persist(&path).map_err(|failure| failure.error)?;
    Ok(())
}

/// Flushes `file` to disk while `write` runs, so that the last flush is short.
fn while_syncing(
    file: &File,
    write: impl FnOnce() -> Result<()>,
) -> Result<()> {
    std::thread::scope(|scope| {
        let (writing, written) = channel::<()>();
        let syncing = scope.spawn(move || {
            while written.recv_timeout(BETWEEN_SYNCS)
                == Err(RecvTimeoutError::Timeout)
            {
                file.sync_data()?;
            }
            std::io::Result::Ok(())
        });
        write()?;
        drop(writing);
        Ok(syncing.join().unwrap_or_else(|panic| resume_unwind(panic))?)
    })
}

//! Runs a solution as if it had overlooked some files: it neither reads nor
//! replaces them.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use polars::prelude::*;

#[derive(Clone, Copy)]
pub enum Seen {
    Named(&'static [&'static str]),
    /// The first file of each folder, by name.
    First,
}

/// What a solution returns, once it has no more to read.
pub trait Finish: Sized {
    fn finish(self) -> PolarsResult<Self> {
        Ok(self)
    }
}

impl Finish for () {}

impl Finish for LazyFrame {
    fn finish(self) -> PolarsResult<Self> {
        Ok(self.collect()?.lazy())
    }
}

pub fn seeing<T: Finish>(
    folder: &Path,
    seen: Seen,
    solution: impl FnOnce() -> PolarsResult<T>,
) -> PolarsResult<T> {
    let mut taken = Vec::new();
    take_unseen(folder, seen, &mut taken)?;
    let result = solution().and_then(T::finish);
    for (path, bytes) in taken {
        // A file that the solution wrote under that name would have won.
        if !path.exists() {
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(path, bytes)?;
        }
    }
    result
}

fn take_unseen(
    folder: &Path,
    seen: Seen,
    taken: &mut Vec<(PathBuf, Vec<u8>)>,
) -> io::Result<()> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    let (folders, files): (Vec<_>, Vec<_>) =
        paths.into_iter().partition(|path| path.is_dir());
    for (at, path) in files.into_iter().enumerate() {
        let is_seen = match seen {
            Seen::Named(names) => names.iter().any(|n| path.ends_with(n)),
            Seen::First => at == 0,
        };
        if !is_seen {
            taken.push((path.clone(), fs::read(&path)?));
            fs::remove_file(path)?;
        }
    }
    folders.iter().try_for_each(|inner| take_unseen(inner, seen, taken))
}

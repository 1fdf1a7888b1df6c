//! Worked examples that write and read files.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use files::Temporary;
use polars::prelude::*;
use tempfile::TempDir;

use crate::step::Query;

/// An example whose last parameter is an empty folder, new on each call.
pub struct InFolder<F> {
    example: F,
    /// Kept while the lesson runs, since a lazy result has yet to read them.
    folders: Mutex<Vec<(TempDir, Temporary)>>,
}

/// Lets a step run `example` in a temporary folder.
pub fn in_folder<F>(example: F) -> InFolder<F> {
    InFolder { example, folders: Mutex::default() }
}

impl<F> InFolder<F> {
    fn run<T>(
        &self,
        run: impl FnOnce(&Path) -> PolarsResult<T>,
    ) -> PolarsResult<T> {
        let folder = tempfile::tempdir()?;
        let removed_on_ctrl_c = Temporary::at(folder.path());
        let result = run(folder.path());
        let folders = self.folders.lock();
        folders
            .unwrap_or_else(PoisonError::into_inner)
            .push((folder, removed_on_ctrl_c));
        result
    }
}

impl<F, T> Query<1, T> for InFolder<F>
where
    F: Fn(LazyFrame, &Path) -> PolarsResult<T> + Sync + 'static,
{
    fn call(&self, [table]: [LazyFrame; 1]) -> PolarsResult<T> {
        self.run(|folder| (self.example)(table, folder))
    }
}

impl<F, T> Query<2, T> for InFolder<F>
where
    F: Fn(LazyFrame, LazyFrame, &Path) -> PolarsResult<T> + Sync + 'static,
{
    fn call(&self, [first, second]: [LazyFrame; 2]) -> PolarsResult<T> {
        self.run(|folder| (self.example)(first, second, folder))
    }
}

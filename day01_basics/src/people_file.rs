//! Gives an example a real `people.json`, wherever the lesson is run.

use polars::error::to_compute_err;
use polars::prelude::*;
use shared::Query;

/// An example that takes the path of a copy of the bundled file.
pub struct PeopleFile<F>(pub F);

impl<F> Query<0, String> for PeopleFile<F>
where
    F: Fn(&str) -> PolarsResult<String> + Sync + 'static,
{
    fn call(&self, []: [LazyFrame; 0]) -> PolarsResult<String> {
        let lines = data::file("people.json")
            .ok_or_else(|| to_compute_err("people.json is not bundled"))?;
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("people.json");
        std::fs::write(&path, lines)?;
        (self.0)(&path.to_string_lossy())
    }
}

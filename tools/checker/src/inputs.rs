//! One data set, as the arguments of an exercise.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use compare::DataSet;
use polars::prelude::*;
use tempfile::TempDir;

use frames::Made;

/// Turns a table, given its name and an empty folder, into a lazy frame.
pub(crate) type Source =
    fn(&str, DataFrame, &Path) -> PolarsResult<LazyFrame>;

/// The arguments of one attempt at one data set.
pub struct Inputs {
    tables: BTreeMap<String, LazyFrame>,
    texts: BTreeMap<String, String>,
    scratch: PathBuf,
    /// Holds `scratch` and the tables' files until the attempt is over.
    folder: TempDir,
}

impl Inputs {
    pub(crate) fn empty() -> PolarsResult<Self> {
        let folder = tempfile::tempdir()?;
        let scratch = folder.path().join("scratch");
        std::fs::create_dir(&scratch)?;
        let (tables, texts) = Default::default();
        Ok(Self { tables, texts, scratch, folder })
    }

    pub(crate) fn new(data: &DataSet, source: Source) -> PolarsResult<Self> {
        let mut inputs = Self { texts: data.texts.clone(), ..Self::empty()? };
        frames::lay_out(&data.files, &inputs.scratch)?;
        for (name, table) in &data.tables {
            let frame = frames::to_frame(table)?;
            inputs.set(name, source(name, frame, inputs.folder.path())?);
        }
        Ok(inputs)
    }

    pub(crate) fn set(&mut self, name: &str, table: LazyFrame) {
        self.tables.insert(name.to_owned(), table);
    }

    pub(crate) fn set_text(&mut self, name: &str, text: &str) {
        self.texts.insert(name.to_owned(), text.to_owned());
    }

    /// `text` with FOLDER in place of the folder's path. On Windows, Polars
    /// spells that path with forward slashes.
    pub(crate) fn without_folder(&self, text: &str) -> String {
        let path = self.folder.path().display().to_string();
        text.replace(&path, "FOLDER")
            .replace(&path.replace('\\', "/"), "FOLDER")
    }

    /// The argument `name`, as whichever type the callee takes.
    pub fn get<'a, T: Argument<'a>>(&'a self, name: &str) -> PolarsResult<T> {
        T::find(self, name).ok_or_else(
            || polars_err!(ComputeError: "the data set has no `{name}`"),
        )
    }

    /// The query that an exercise returned, or the rows that it wrote.
    pub fn rows(
        &self,
        made: PolarsResult<impl Made>,
    ) -> PolarsResult<LazyFrame> {
        made?.rows(&self.scratch)
    }

    /// [`Inputs::get`] for a table.
    pub fn table(&self, name: &str) -> PolarsResult<LazyFrame> {
        self.get(name)
    }
}

/// A type that an exercise can take: a table, a text, a port's `--param`, or
/// its folder.
pub trait Argument<'a>: Sized {
    fn find(inputs: &'a Inputs, name: &str) -> Option<Self>;
}

impl Argument<'_> for LazyFrame {
    fn find(inputs: &Inputs, name: &str) -> Option<Self> {
        inputs.tables.get(name).cloned()
    }
}

impl<'a> Argument<'a> for &'a str {
    fn find(inputs: &'a Inputs, name: &str) -> Option<Self> {
        inputs.texts.get(name).map(String::as_str)
    }
}

/// A data set holds the value of a `--param` as text.
macro_rules! parsed_arguments {
    ($($type:ty),*) => {$(
        impl Argument<'_> for $type {
            fn find(inputs: &Inputs, name: &str) -> Option<Self> {
                inputs.texts.get(name)?.parse().ok()
            }
        }
    )*};
}

parsed_arguments!(i64, f64, bool, NaiveDate);

impl<'a> Argument<'a> for &'a Path {
    fn find(inputs: &'a Inputs, _: &str) -> Option<Self> {
        Some(&inputs.scratch)
    }
}

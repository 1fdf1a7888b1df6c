//! What a step expects of a table, and where its bundled rows come from.

use files::{Kind, Shape};
use polars::prelude::LazyFrame;

#[derive(Clone, Copy, Debug)]
pub enum Bundled {
    /// A path below `data/`.
    File(&'static str),
    /// Built from the value of `--scale`.
    Generated(fn(u32) -> LazyFrame),
    /// Only `--input` provides it.
    Nothing,
}

/// A table that a step reads.
#[derive(Clone, Debug)]
pub struct Table {
    pub(crate) layout: files::Table,
    pub(crate) bundled: Bundled,
    /// If it is there, it gives the rows in place of `bundled`.
    pub(crate) numbered: Option<Numbered>,
}

/// Ids from 1 to `rows`, times `--scale` if the table `scales`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numbered {
    pub rows: u32,
    pub scales: bool,
}

/// Makes a [`Table`]. As a method, it would be public in `shared` too.
pub fn declare(
    name: &str,
    bundled: Bundled,
    shape: Shape,
    columns: &[(&'static str, Kind)],
) -> Table {
    let (name, columns) = (name.to_owned(), columns.to_vec());
    let layout = files::Table { name, columns, shape };
    Table { layout, bundled, numbered: None }
}

impl Table {
    /// Asks for these columns alone, so a user's file may lack the others.
    pub fn only(mut self, names: &[&str]) -> Self {
        self.layout.columns.retain(|(name, _)| names.contains(name));
        self
    }

    /// Takes whatever columns the file has.
    pub fn open(mut self) -> Self {
        if self.layout.shape != Shape::Lines {
            self.layout.shape = Shape::Open;
        }
        self
    }

    pub(crate) fn name(&self) -> &str {
        &self.layout.name
    }

    pub(crate) fn column_names(&self) -> Vec<&'static str> {
        self.layout.columns.iter().map(|(name, _)| *name).collect()
    }
}

//! What a step expects of a table, and where its bundled rows come from.

use polars::prelude::*;

/// What a column holds. The exact type is decided from the whole column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// `String`, exactly as typed.
    Text,
    /// `Int64` when every value is an integer, otherwise `Float64`.
    Number,
    /// `Int64` when that loses nothing, otherwise `String` (`007`, `A1`).
    Key,
    /// `Date`.
    Date,
}

/// How much of a file a step sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// Exactly the declared columns, in their order. All must be there.
    Declared,
    /// Every column of the file, in its order. None is required, and the
    /// kind of one that is not declared is inferred.
    Open,
    /// Unparsed lines in one text column, `value`, as Spark's `read.text`.
    Lines,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Bundled {
    /// A path below `data/`.
    File(&'static str),
    /// Built from the value of `--scale`.
    Generated(fn(u32) -> LazyFrame),
    /// Only `--input` provides it.
    Nothing,
}

/// A table that a step reads. The bundled ones are in [`crate::tables`].
#[derive(Clone, Debug)]
pub struct Table {
    pub(crate) name: String,
    pub(crate) columns: Vec<(&'static str, Kind)>,
    pub(crate) shape: Shape,
    pub(crate) bundled: Bundled,
}

impl Table {
    pub(crate) fn new(
        name: &str,
        bundled: Bundled,
        columns: &[(&'static str, Kind)],
    ) -> Self {
        let (name, columns) = (name.to_owned(), columns.to_vec());
        Self { name, columns, shape: Shape::Declared, bundled }
    }

    /// Asks for these columns alone, so a user's file may lack the others.
    pub fn only(mut self, names: &[&str]) -> Self {
        self.columns.retain(|(name, _)| names.contains(name));
        self
    }

    /// Takes whatever columns the file has.
    pub fn open(self) -> Self {
        match self.shape {
            Shape::Lines => self,
            _ => Self { shape: Shape::Open, ..self },
        }
    }
}

//! What a caller expects of a table.

/// What a column holds. The exact type is decided from the whole column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// `String`, exactly as typed.
    Text,
    /// `Int64` when every value is an integer, otherwise `Float64`.
    Number,
    /// `Int64` when that loses nothing, otherwise `String` (`007`, `A1`).
    Key,
    /// `Date`.
    Date,
}

/// How much of a file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Exactly the declared columns, in their order. All must be there.
    Declared,
    /// Every column of the file, in its order. None is required, and the
    /// kind of one that is not declared is inferred.
    Open,
    /// Unparsed lines in one text column, `value`, as Spark's `read.text`.
    Lines,
}

/// A table's name, the columns that it is known to have, and its shape.
#[derive(Clone, Debug)]
pub struct Table {
    pub name: String,
    pub columns: Vec<(&'static str, Kind)>,
    pub shape: Shape,
}

//! The rows of the Spark-to-Polars guide, as data. It does not link Polars.
//!
//! This crate's test runs each row against Spark's recorded answers, and
//! writes `rows.json`. To change a row, edit `spark/lookup/` and
//! `tests/guide/lookup/`.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

/// The page that shows the rows, from the course's root.
pub const PAGE: &str = "docs/spark-to-polars.md";

/// One operation, in Spark and in Polars. `oracle/port/hints.py` reads these
/// fields too.
#[derive(Deserialize, Serialize)]
pub struct Row {
    pub id: String,
    /// The heading above the row.
    pub section: String,
    /// That heading's anchor in [`PAGE`].
    pub anchor: String,
    pub kind: Kind,
    /// Whether Spark ran it with ANSI mode on.
    pub ansi: bool,
    pub spark: String,
    /// The functions and methods of Spark's that this row is the answer to,
    /// in every spelling: `union` and `unionAll`.
    pub names: Vec<String>,
    /// The values of a join's `how` that it answers: `anti` and `left_anti`.
    pub join_types: Vec<String>,
    /// What Python's Polars or pandas calls the operation: `vstack`.
    pub python_names: Vec<String>,
    /// The plain form. If an exact form follows, `mends` says what it is for.
    pub polars: Vec<String>,
    /// The features of Polars that it needs, besides `lazy`.
    pub features: Vec<String>,
    pub mends: Vec<Difference>,
    /// Where even the last form differs from Spark.
    pub differs: Vec<Difference>,
    /// Markdown, with links that are relative to [`PAGE`].
    pub note: String,
    /// What Spark gave for one input: `seven gives an error`.
    pub example: String,
}

/// What a row's code is, and so where it is written.
#[derive(Clone, Copy, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// A whole query, or a read or a write.
    Frame,
    /// An expression for `with_column`.
    Column,
    /// An expression for `agg`.
    Aggregate,
    /// An expression for `with_column`, on a sorted frame.
    Window,
    /// A value that is brought to the driver.
    Value,
    Print,
    Sql,
}

/// A case in which Polars and Spark disagree. It has a heading in [`PAGE`].
#[derive(Clone, Deserialize, Serialize)]
pub struct Difference {
    pub id: String,
    pub title: String,
    pub anchor: String,
    /// The words that end "it differs on", such as `NaN`.
    pub on: String,
}

/// Every row, in the order of the page.
pub fn rows() -> &'static [Row] {
    #[derive(Deserialize)]
    struct File {
        rows: Vec<Row>,
    }
    static FILE: LazyLock<File> = LazyLock::new(|| {
        serde_json::from_str(include_str!("../rows.json"))
            .expect("the guide's test keeps rows.json current")
    });
    &FILE.rows
}

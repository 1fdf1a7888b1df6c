//! What an exercise asks for.

use serde::Deserialize;

/// The prose of `LESSON/checks/NAME.toml`. Only the oracle reads its tables.
#[derive(Debug, Deserialize)]
pub struct Task {
    pub title: String,
    pub task: String,
    /// The doc comment of the learner's function.
    pub returns: String,
    /// A nudge first, nearly the answer last.
    pub hints: Vec<String>,
    /// Whether the task asks for an order of rows.
    #[serde(default)]
    pub ordered: bool,
    /// Paths that the starter imports besides Polars' prelude.
    #[serde(default)]
    pub imports: Vec<String>,
    #[serde(default)]
    pub rules: Vec<Rule>,
    /// Present if the exercise gets a folder of files.
    pub files: Option<toml::Table>,
    /// Whether the answer is the files that the function writes in `out/`.
    #[serde(default)]
    pub writes: bool,
}

/// A demand on the code itself, such as "write it in SQL". A name is that of
/// a function, a method, a type or a trait; `.i64` is the method alone.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    /// The result must be made with at least one of these names.
    #[serde(default)]
    pub uses: Vec<String>,
    /// The result must be made with none of these.
    #[serde(default)]
    pub avoids: Vec<String>,
    /// The code must call one of these, if only for its effect.
    #[serde(default)]
    pub runs: Vec<String>,
    /// The result must come from SQL, with no work in the DataFrame API.
    #[serde(default)]
    pub only_sql: bool,
    /// The SQL must read a table that its `WITH` defines.
    #[serde(default)]
    pub cte: bool,
    /// Parameters whose values must not become part of the SQL's text.
    #[serde(default)]
    pub query_avoids: Vec<String>,
    pub says: String,
}

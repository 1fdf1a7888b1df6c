//! One exercise: where its files are, and what its task says.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::text_file::read;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    /// The workspace's folder.
    pub root: PathBuf,
    pub lesson: String,
    pub name: String,
    /// Each as written in the signature: `payments: LazyFrame`.
    pub(crate) parameters: Vec<String>,
}

/// The prose of `LESSON/checks/NAME.toml`. Its tables are for Spark to read.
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
    /// Whether it returns nothing, and is judged on what it leaves in `out/`.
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
    /// Parameters that must not find their way into the SQL.
    #[serde(default)]
    pub query_avoids: Vec<String>,
    pub says: String,
}

impl Exercise {
    /// The file that the learner edits.
    pub fn path(&self) -> PathBuf {
        self.file("exercises", "rs")
    }

    /// [`Exercise::path`] from the workspace's folder, for messages.
    pub fn short_path(&self) -> String {
        format!("{}/exercises/{}.rs", self.lesson, self.name)
    }

    /// The learner's file as it is now.
    pub fn source(&self) -> Result<String> {
        let (name, path) = (&self.name, self.short_path());
        ensure!(
            self.path().exists(),
            "{path} is missing. `cargo course reset {name}` restores it"
        );
        read(&self.path())
    }

    pub fn solution(&self) -> Result<String> {
        ensure!(
            !self.is_port(),
            "{0} is your own job, so it has no model solution. Try `cargo course hint {0}`",
            self.name
        );
        read(&self.file("solutions", "rs"))
    }

    pub fn task(&self) -> Result<Task> {
        if self.is_port() {
            return Ok(self.port()?.task());
        }
        let path = self.file("checks", "toml");
        toml::from_str(&read(&path)?)
            .with_context(|| format!("cannot read {}", path.display()))
    }

    /// Whether the learner has written any code. Comments and imports do not
    /// count, and neither does the wording of the task, which may change.
    pub fn is_started(&self) -> Result<bool> {
        let code = bare_code(&self.source()?);
        Ok(code.split_once('{').is_none_or(|(_, body)| body != "todo!()}"))
    }

    pub(crate) fn folder(&self) -> PathBuf {
        self.root.join(&self.lesson)
    }

    pub(crate) fn file(&self, folder: &str, extension: &str) -> PathBuf {
        self.folder().join(folder).join(format!("{}.{extension}", self.name))
    }
}

/// `source` without comment lines, one-line imports or white space.
fn bare_code(source: &str) -> String {
    let is_import =
        |line: &str| line.starts_with("use ") && line.ends_with(';');
    (source.trim_start_matches('\u{feff}').lines().map(str::trim))
        .filter(|line| !line.starts_with("//") && !is_import(line))
        .flat_map(str::split_whitespace)
        .collect()
}

//! The user's own job as an exercise. `docs/porting.md` has the stored format.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use compare::DataSet;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::port_outline::{ParamType, PortOutline};
use crate::task::Task;
use crate::text_file::read;

/// The version that is written. Every earlier one still opens.
pub const PORT_VERSION: u32 = 2;

/// What the task says of a column of `--ignore`.
pub const IGNORED_COLUMN: &str =
    "is not checked, so your result may have it or not";

const KEYWORDS: &str = "_ abstract as async await become box break const \
    continue crate do dyn else enum extern false final fn for gen if impl in \
    let loop macro match mod move mut override priv pub ref return self Self \
    static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// `ports/recorded/NAME.json`. [`PortOutline`] has what version 2 added.
#[derive(Debug, Deserialize)]
pub struct Port {
    /// As the user named it: `jobs/billing.py:monthly_totals`, or a file.
    pub job: String,
    /// The flags of `cargo course port`, kept for porting the job again.
    pub request: serde_json::Value,
    pub spark_version: String,
    /// The function, and what it uses from its project.
    pub source: String,
    /// The parameters that are tables, in order.
    pub tables: Vec<String>,
    /// The other parameters, each with its value in Python.
    pub fixed: BTreeMap<String, String>,
    /// Further paragraphs for the task.
    pub terms: Vec<String>,
    pub hints: Vec<String>,
    /// The starter shows the first of each output. The others follow it,
    /// smallest first.
    pub data: Vec<DataSet>,
}

pub fn is_rust_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && KEYWORDS.split_whitespace().all(|keyword| keyword != name)
}

/// The parts of the recording at `path` that `T` names.
pub(crate) fn read_recording<T: DeserializeOwned>(path: &Path) -> Result<T> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    let (text, shown) = (read(path)?, path.display());
    let Versioned { version } =
        serde_json::from_str(&text).with_context(|| damaged(path))?;
    ensure!(
        (1..=PORT_VERSION).contains(&version),
        "{shown} has version {version}, which a newer course wrote. Run `cargo course update`"
    );
    serde_json::from_str(&text).with_context(|| damaged(path))
}

pub(crate) fn damaged(path: &Path) -> String {
    let shown = path.display();
    format!("{shown} is damaged. Delete it, and port the job again")
}

impl Port {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let port: Port = read_recording(path)?;
        ensure!(!port.data.is_empty(), damaged(path));
        Ok(port)
    }

    /// The columns of `--ignore`. No recorded answer holds them.
    pub fn ignored(&self) -> Vec<String> {
        let columns = self.request["ignore"].as_array().into_iter().flatten();
        columns.filter_map(|name| name.as_str().map(str::to_owned)).collect()
    }

    pub(crate) fn task(self, outline: &PortOutline) -> Task {
        let ansi = if self.request["ansi"] == false { "off" } else { "on" };
        let mut parts = vec![format!(
            "Write the same in Polars. The answers are from Spark {}, with \
             ANSI mode {ansi} and the session in UTC.",
            self.spark_version
        )];
        if outline.outputs.len() > 1 {
            parts.push(format!(
                "The job has {} outputs. Each has its own function below, \
                 and is checked by itself.",
                outline.outputs.len()
            ));
        }
        let mut fixed: Vec<_> = self
            .fixed
            .iter()
            .map(|(name, value)| format!("- {name} = {value}"))
            .collect();
        fixed.extend(
            self.request["now"]
                .as_str()
                .map(|now| format!("- The clock says {now}.")),
        );
        for (rule, says) in [
            ("unique", "is unique"),
            ("not_null", "is never null"),
            ("ignore", IGNORED_COLUMN),
        ] {
            let columns = self.request[rule].as_array().into_iter().flatten();
            fixed.extend(columns.filter_map(|c| {
                Some(format!("- `{}` {says}.", c.as_str()?))
            }));
        }
        if !fixed.is_empty() {
            parts.extend(["These are fixed:".to_owned(), fixed.join("\n")]);
        }
        parts.extend(self.terms);
        let has_date =
            outline.params.iter().any(|p| p.kind == ParamType::Date);
        let import = has_date.then(|| "chrono::NaiveDate".to_owned());
        Task {
            title: format!("Your port of {}", self.job),
            task: parts.join("\n\n"),
            returns: format!("The rows that `{}` gives in Spark.", self.job),
            hints: self.hints,
            ordered: self.data.iter().any(|data| data.ordered == Some(true)),
            imports: Vec::from_iter(import),
            rules: Vec::new(),
            files: None,
            writes: false,
        }
    }
}

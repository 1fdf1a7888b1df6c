//! What a ported job takes and what it writes, without the tables' rows.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, ensure};
use excerpts::Parameter;
use serde::Deserialize;

use crate::coverage::Coverage;
use crate::port::{damaged, read_recording};

/// A part of `ports/recorded/NAME.json`. Version 1 has only `tables`.
#[derive(Debug, Deserialize)]
pub struct PortOutline {
    pub tables: Vec<String>,
    #[serde(default)]
    pub params: Vec<Param>,
    /// In the order in which the job writes them.
    #[serde(default)]
    pub outputs: Vec<Output>,
    pub coverage: Option<Coverage>,
    /// One for each of [`Port::data`](crate::Port::data).
    pub(crate) data: Vec<Label>,
}

/// A `--param`. Each data set has its value in `texts`.
#[derive(Debug, Deserialize)]
pub struct Param {
    pub name: String,
    #[serde(rename = "type")]
    pub kind: ParamType,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub enum ParamType {
    String,
    Bigint,
    Double,
    Boolean,
    Date,
}

/// One thing that the job writes, and how it writes it.
#[derive(Debug, Deserialize)]
pub struct Output {
    pub name: String,
    /// None for a function's result, and for the last query of a file.
    pub format: Option<String>,
    pub mode: Option<String>,
    #[serde(default)]
    pub partitions: Vec<String>,
    #[serde(default)]
    pub options: BTreeMap<String, String>,
}

/// The output that a data set is for.
#[derive(Debug, Deserialize)]
pub(crate) struct Label {
    #[serde(default)]
    pub output: String,
}

impl ParamType {
    pub fn in_rust(self) -> &'static str {
        match self {
            Self::String => "&str",
            Self::Bigint => "i64",
            Self::Double => "f64",
            Self::Boolean => "bool",
            Self::Date => "NaiveDate",
        }
    }
}

impl PortOutline {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let outline: Self = read_recording(path)?;
        // An output without a data set would pass whatever its function did.
        let has_data = |output: &Output| {
            outline.data.iter().any(|label| label.output == output.name)
        };
        ensure!(outline.outputs.iter().all(has_data), damaged(path));
        Ok(outline)
    }

    /// The tables, then the params.
    pub(crate) fn parameters(self) -> Vec<Parameter> {
        let tables = self.tables.into_iter().map(|name| (name, "LazyFrame"));
        let params =
            self.params.into_iter().map(|p| (p.name, p.kind.in_rust()));
        (tables.chain(params))
            .map(|(name, kind)| Parameter {
                name,
                rust_type: kind.to_owned(),
            })
            .collect()
    }
}

//! What `cargo course port` is asked to do.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;
use serde::{Deserialize, Serialize};

#[derive(Args)]
pub struct Flags {
    /// The file and the function, such as jobs/billing.py:monthly_totals
    #[arg(value_name = "JOB.py:FUNCTION")]
    pub job: String,

    /// A sample of that table: a file or a folder (repeatable)
    #[arg(long, value_name = "PARAM=FILE", value_parser = pair)]
    input: Vec<(String, String)>,

    /// The schema alone, or types for the sample: orders='id long, day date'
    #[arg(long, value_name = "PARAM=COLUMNS", value_parser = pair)]
    schema: Vec<(String, String)>,

    /// A Python literal for a parameter that is not a table
    #[arg(long, value_name = "PARAM=LITERAL", value_parser = pair)]
    arg: Vec<(String, String)>,

    /// A key that the real data never repeats. It may be PARAM.A,B
    #[arg(long, value_name = "PARAM.COLUMN")]
    unique: Vec<String>,

    /// A column that is never null in the real data
    #[arg(long, value_name = "PARAM.COLUMN")]
    not_null: Vec<String>,

    /// The exercise's name [default: the function's]
    #[arg(long)]
    pub name: Option<String>,

    /// Spark's ANSI mode. In Spark 3 it is off [default: on]
    #[arg(long, value_parser = ["on", "off"])]
    ansi: Option<String>,

    /// A column of the result to leave out of the check
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,

    /// What the job's clock says, such as 2024-03-01T09:00:00
    #[arg(long, value_name = "TIMESTAMP")]
    now: Option<String>,

    /// Your own interpreter, with the job's packages and PySpark
    #[arg(long, value_name = "PATH")]
    python: Option<PathBuf>,

    /// A flag for reading the samples, such as --read=--separator=';'
    #[arg(long, value_name = "FLAG", allow_hyphen_values = true)]
    read: Vec<String>,
}

/// What `oracle/port` reads. It is stored with the port.
#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Request {
    pub folder: PathBuf,
    pub file: PathBuf,
    pub function: String,
    pub inputs: BTreeMap<String, PathBuf>,
    pub read: Vec<String>,
    pub python: Option<PathBuf>,
    schemas: BTreeMap<String, String>,
    args: BTreeMap<String, String>,
    unique: Vec<String>,
    not_null: Vec<String>,
    ignore: Vec<String>,
    now: Option<String>,
    ansi: bool,
}

impl Flags {
    pub fn file_and_function(&self) -> Result<(&Path, &str)> {
        let (file, function) = (self.job.rsplit_once(':'))
            .filter(|(_, function)| {
                !function.is_empty() && !function.contains(['/', '\\'])
            })
            .with_context(|| {
                format!(
                    "name the function too: {}:FUNCTION",
                    self.job.trim_end_matches(':')
                )
            })?;
        let path = Path::new(file);
        ensure!(
            path.is_file(),
            "{file}: no such file. Check the name and the folder"
        );
        Ok((path, function))
    }

    /// With no `--input` or `--schema`, the flags add to the `earlier` request.
    pub fn request(self, earlier: Option<Request>) -> Result<Request> {
        let has_tables = !self.input.is_empty() || !self.schema.is_empty();
        let new = || Request { ansi: true, ..Request::default() };
        let mut request = earlier.filter(|_| !has_tables).unwrap_or_else(new);
        let (file, function) = self.file_and_function()?;
        (request.file, request.function) =
            (file.canonicalize()?, function.to_owned());
        request.folder = std::env::current_dir()?;
        for (flag, pairs) in [
            ("input", &self.input),
            ("schema", &self.schema),
            ("arg", &self.arg),
        ] {
            for (at, (name, _)) in pairs.iter().enumerate() {
                let is_first =
                    pairs[..at].iter().all(|(other, _)| other != name);
                ensure!(is_first, "--{flag} names `{name}` twice. Keep one");
            }
        }
        for (table, file) in self.input {
            let path = if file == "-" {
                file.into()
            } else {
                std::path::absolute(file)?
            };
            request.inputs.insert(table, path);
        }
        request.schemas.extend(self.schema);
        request.args.extend(self.arg);
        for (all, more) in [
            (&mut request.unique, self.unique),
            (&mut request.not_null, self.not_null),
            (&mut request.ignore, self.ignore),
            (&mut request.read, self.read),
        ] {
            all.retain(|known| !more.contains(known));
            all.extend(more);
        }
        request.now = self.now.or(request.now);
        request.ansi = self.ansi.map_or(request.ansi, |mode| mode == "on");
        // A virtual environment's Python is a link. Following it would lead
        // to a Python without that environment's packages.
        let located = |python: PathBuf| match python.components().count() {
            1 => Ok(python),
            _ => std::path::absolute(python),
        };
        request.python =
            self.python.map(located).transpose()?.or(request.python);
        Ok(request)
    }
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    match text.split_once('=') {
        Some((name, value)) if !name.is_empty() && !value.is_empty() => {
            Ok((name.trim().to_owned(), value.to_owned()))
        }
        _ => Err("put the parameter's name and = before it"),
    }
}

//! What `cargo course port` is asked to do.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::{Args, value_parser};

use super::request::Request;

/// The extensions of the files that can be ported whole.
const WHOLE_FILES: [&str; 3] = ["py", "ipynb", "sql"];

#[derive(Args)]
pub struct Flags {
    /// A whole job (.py, .ipynb or .sql), or one function of a file, such as
    /// jobs/billing.py:monthly_totals
    #[arg(value_name = "FILE[:FUNCTION]")]
    pub job: String,

    /// A sample of that table: a file or a folder (repeatable)
    #[arg(long, value_name = "TABLE=FILE", value_parser = pair)]
    input: Vec<(String, String)>,

    /// The schema alone, or types for the sample: orders='id long, day date'
    #[arg(long, value_name = "TABLE=COLUMNS", value_parser = pair)]
    schema: Vec<(String, String)>,

    /// A fixed Python literal for a parameter, a widget or a job's option
    #[arg(long, value_name = "NAME=LITERAL", value_parser = pair)]
    arg: Vec<(String, String)>,

    /// Like --arg, but your Rust takes it as a parameter. Repeat the name to
    /// check several values
    #[arg(long, value_name = "NAME=LITERAL", value_parser = pair)]
    param: Vec<(String, String)>,

    /// A key that the real data never repeats. It may be TABLE.A,B
    #[arg(long, value_name = "TABLE.COLUMN")]
    unique: Vec<String>,

    /// A column that is never null in the real data
    #[arg(long, value_name = "TABLE.COLUMN")]
    not_null: Vec<String>,

    /// The exercise's name [default: the function's, or the file's]
    #[arg(long)]
    name: Option<String>,

    /// Spark's ANSI mode. In Spark 3 it is off [default: on]
    #[arg(long, value_parser = ["on", "off"])]
    ansi: Option<String>,

    /// A column of the result to leave out of the check
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,

    /// What the job's clock says, such as 2024-03-01T09:00:00
    #[arg(long, value_name = "TIMESTAMP")]
    now: Option<String>,

    /// The most tables to record, at least 10 [default: 40]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(10..))]
    tables: Option<u32>,

    /// Stop the job if one run of it takes longer than this
    #[arg(long, value_name = "SECONDS", value_parser = value_parser!(u32).range(1..))]
    timeout: Option<u32>,

    /// Your own interpreter, with the job's packages and PySpark
    #[arg(long, value_name = "PATH")]
    python: Option<PathBuf>,

    /// A flag for reading the samples, such as --read=--separator=';'
    #[arg(long, value_name = "FLAG", allow_hyphen_values = true)]
    read: Vec<String>,
}

impl Flags {
    /// The function is empty for a whole file.
    fn file_and_function(&self) -> Result<(&Path, &str)> {
        let job = self.job.as_str();
        let (file, function) = (job.rsplit_once(':'))
            .filter(|(_, function)| !function.contains(['/', '\\']))
            .filter(|_| !Path::new(job).is_file())
            .unwrap_or((job, ""));
        let path = Path::new(file);
        ensure!(
            path.is_file(),
            "{file}: no such file. Check the name and the folder"
        );
        if function.is_empty() {
            ensure!(
                file == job,
                "name the function too, as in {file}:FUNCTION, or leave out \
                 the colon to port the whole file"
            );
            let end = path.extension().unwrap_or_default();
            ensure!(
                WHOLE_FILES
                    .iter()
                    .any(|known| end.eq_ignore_ascii_case(known)),
                "{file} is not a .py, .ipynb or .sql file. Save the job as \
                 one of those"
            );
        }
        Ok((path, function))
    }

    /// From `--name`, the function or the file. `01 my-job.py` gives
    /// `job_01_my_job`.
    pub fn exercise_name(&self) -> Result<String> {
        let (file, function) = self.file_and_function()?;
        if let Some(name) = &self.name {
            return Ok(name.clone());
        }
        if !function.is_empty() {
            return Ok(function
                .rsplit('.')
                .next()
                .unwrap_or(function)
                .into());
        }
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let words = stem.split(|c: char| !c.is_alphanumeric() && c != '_');
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let is_numbered = stem.starts_with(|c: char| c.is_ascii_digit());
        let prefix = if is_numbered { "job_" } else { "" };
        Ok(format!("{prefix}{}", words.join("_")))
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
        request.set_values(self.arg, self.param)?;
        request.tables = self.tables.or(request.tables);
        request.timeout = self.timeout.or(request.timeout);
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

//! The command line that every lesson shares.

use std::path::PathBuf;

use clap::{CommandFactory, FromArgMatches, Parser, ValueEnum};

use crate::files::{FileOptions, Format};
use crate::lesson::Lesson;
use crate::logging::Level;
use crate::step::{Body, Step};
use crate::table::Bundled;

/// 100 million rows of `df1`.
const MAX_SCALE: i64 = 25_000;

#[derive(Parser)]
pub(crate) struct Options {
    /// The step to run. Without one, the whole walkthrough runs
    pub step: Option<String>,

    /// The SQL text, for the step `sql`
    pub query: Option<String>,

    /// List the steps, with the tables and columns that each needs
    #[arg(long, exclusive = true)]
    pub list: bool,

    /// Use this file or folder instead of a bundled table (repeatable).
    /// - is standard input
    #[arg(long, value_name = "TABLE=FILE", value_parser = table_and_file)]
    pub input: Vec<(String, PathBuf)>,

    /// Write the whole result: .csv, .json, .jsonl or .parquet
    #[arg(long, value_name = "FILE", requires = "step")]
    #[arg(conflicts_with_all = ["format", "explain"])]
    pub output: Option<PathBuf>,

    /// How to print the result [default: table]
    #[arg(long, requires = "step")]
    pub format: Option<Print>,

    /// Which form of a step that has several
    #[arg(long, value_name = "FORM", requires = "step")]
    pub via: Option<String>,

    /// Print the optimised plan instead of running it
    #[arg(long, requires = "step", conflicts_with = "format")]
    pub explain: bool,

    /// What to log on standard error [default: RUST_LOG, or error]
    #[arg(long, value_name = "LEVEL")]
    pub log: Option<Level>,

    /// Multiply the rows of the generated tables df1 and df2
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=MAX_SCALE))]
    pub scale: u32,

    #[command(flatten)]
    pub files: FileOptions,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Print {
    Table,
    Csv,
    Json,
    Jsonl,
}

impl Options {
    /// Parses the process's arguments, and exits if they are wrong.
    pub fn for_lesson(lesson: &Lesson) -> Self {
        let takes_sql = |step: &Step| matches!(step.body, Body::Sql { .. });
        let scales = (lesson.steps.iter().flat_map(|step| &step.tables))
            .any(|table| matches!(table.bundled, Bundled::Generated(_)));
        let matches = Self::command()
            .name(lesson.name)
            .version(env!("CARGO_PKG_VERSION"))
            .about(format!("Polars for Spark users: {}", lesson.title))
            .after_help(examples(lesson))
            .mut_args(|arg| match arg.get_id().as_str() {
                "query" => arg.hide(!lesson.steps.iter().any(takes_sql)),
                "scale" => arg.hide(!scales),
                _ => arg,
            })
            .get_matches();
        Self::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
    }

    /// The format for standard output, unless it is for a person.
    pub fn machine_format(&self) -> Option<Format> {
        match self.format? {
            Print::Table => None,
            Print::Csv => Some(Format::Csv { raw: self.files.raw_csv }),
            Print::Json => Some(Format::Json),
            Print::Jsonl => Some(Format::JsonLines),
        }
    }
}

fn examples(lesson: &Lesson) -> String {
    let mut lines = vec![
        ("The whole lesson", String::new()),
        ("Its steps and their tables", "--list".to_owned()),
    ];
    let mut steps = lesson.steps.iter();
    if let Some(step) = steps.find(|s| matches!(s.body, Body::Forms(_))) {
        let (name, table) = (step.name, &step.tables[0].name);
        let own = format!("{name} --input {table}=my.csv --output out.csv");
        lines.push(("One step, as JSON", format!("{name} --format json")));
        lines.push(("On your own file", own));
    }
    for step in &lesson.steps {
        if let Body::Sql { sample, .. } = step.body {
            lines.push(("Any query", format!("{} \"{sample}\"", step.name)));
        }
    }
    let lines = lines.iter().map(|(purpose, arguments)| {
        let command = format!("{} {arguments}", lesson.name);
        format!("\n  # {purpose}\n  {}", command.trim_end())
    });
    "Examples:".to_owned() + &lines.collect::<String>()
}

fn table_and_file(text: &str) -> Result<(String, PathBuf), &'static str> {
    match text.split_once('=') {
        Some((table, file)) if !table.is_empty() && !file.is_empty() => {
            Ok((table.to_owned(), file.into()))
        }
        _ => Err("write it as TABLE=FILE; --list names the tables"),
    }
}

//! The command line that every lesson shares.

use std::path::PathBuf;

use clap::{CommandFactory, FromArgMatches, Parser, ValueEnum};
use files::{FileOptions, Format};

use crate::deliver::Delivery;
use crate::file_flags::FileFlags;
use crate::inputs::Inputs;
use crate::logging::Level;
use crate::outline::Outline;
use crate::step::{Body, Step};
use crate::table::Bundled;

/// 100 million rows of `df1`.
const MAX_SCALE: i64 = 25_000;

pub(crate) enum Action {
    Walkthrough(Reading),
    List,
    Step(Choice),
}

/// Where the walkthrough starts, and how it is shown.
pub(crate) struct Reading {
    pub from: Option<String>,
    pub all_at_once: bool,
    pub as_data: bool,
}

/// One step, and what to do with it.
pub(crate) struct Choice {
    pub step: String,
    pub query: Option<String>,
    pub via: Option<String>,
    pub explain: bool,
    pub delivery: Delivery,
}

#[derive(Parser)]
struct Flags {
    /// The step to run. Without one, the walkthrough runs
    step: Option<String>,

    /// The SQL text, for the step `sql`
    query: Option<String>,

    /// List the steps, with the tables and columns that each needs
    #[arg(long, exclusive = true)]
    list: bool,

    /// Start the walkthrough at the step with this name or number
    #[arg(long, value_name = "STEP", conflicts_with = "step")]
    from: Option<String>,

    /// Print the whole walkthrough, without waiting for keys
    #[arg(long, conflicts_with = "step")]
    all: bool,

    /// Print the steps as JSON, from which the tests make the README
    #[arg(long, hide = true, exclusive = true)]
    steps_as_json: bool,

    /// Use this file or folder instead of a bundled table (repeatable).
    /// - is standard input
    #[arg(long, value_name = "TABLE=FILE", value_parser = table_and_file)]
    input: Vec<(String, PathBuf)>,

    /// Write the whole result: .csv, .json, .jsonl or .parquet
    #[arg(long, value_name = "FILE", requires = "step")]
    #[arg(conflicts_with_all = ["format", "explain"])]
    output: Option<PathBuf>,

    /// How to print the result [default: table]
    #[arg(long, requires = "step")]
    format: Option<Print>,

    /// Which form of a step that has several
    #[arg(long, value_name = "FORM", requires = "step")]
    via: Option<String>,

    /// Print the optimised plan instead of running it
    #[arg(long, requires = "step", conflicts_with = "format")]
    explain: bool,

    /// What to log on standard error [default: RUST_LOG, or error]
    #[arg(long, value_name = "LEVEL")]
    log: Option<Level>,

    /// Multiply the rows of the generated tables df1 and df2
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=MAX_SCALE))]
    scale: u32,

    #[command(flatten)]
    files: FileFlags,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Print {
    Table,
    Csv,
    Json,
    Jsonl,
}

/// Parses the process's arguments, and exits if they are wrong.
pub(crate) fn parse(lesson: &Outline) -> (Action, Inputs, Option<Level>) {
    let flags = flags_of(lesson);
    let options = FileOptions::from(flags.files);
    let raw_csv = options.raw_csv;
    let delivery = match (flags.output, flags.format) {
        (Some(path), _) => Delivery::File { path, raw_csv },
        (_, Some(Print::Csv)) => {
            Delivery::Printed(Format::Csv { raw: raw_csv })
        }
        (_, Some(Print::Json)) => Delivery::Printed(Format::Json),
        (_, Some(Print::Jsonl)) => Delivery::Printed(Format::JsonLines),
        (_, Some(Print::Table) | None) => Delivery::Terminal,
    };
    let action = match flags.step {
        _ if flags.list => Action::List,
        Some(step) => {
            let Flags { query, via, explain, .. } = flags;
            Action::Step(Choice { step, query, via, explain, delivery })
        }
        None => Action::Walkthrough(Reading {
            from: flags.from,
            // A screen would push the log out of sight.
            all_at_once: flags.all || flags.log.is_some(),
            as_data: flags.steps_as_json,
        }),
    };
    let inputs = Inputs { given: flags.input, scale: flags.scale, options };
    (action, inputs, flags.log)
}

fn flags_of(lesson: &Outline) -> Flags {
    let takes_sql = |step: &Step| matches!(step.body, Body::Sql { .. });
    let scales =
        (lesson.steps.iter().flat_map(|step| &step.tables)).any(|table| {
            table.numbered.is_some()
                || matches!(table.bundled, Bundled::Generated(_))
        });
    let matches = Flags::command()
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
    Flags::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
}

fn examples(lesson: &Outline) -> String {
    let mut lines = vec![
        ("The whole lesson", String::new()),
        ("The lesson from its third step", "--from 3".to_owned()),
        ("Its steps and their tables", "--list".to_owned()),
    ];
    let mut steps = lesson.steps.iter();
    if let Some(step) = steps.find(|s| matches!(s.body, Body::Forms(_))) {
        let (name, table) = (step.name, step.tables[0].name());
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

pub(crate) fn table_and_file(
    text: &str,
) -> Result<(String, PathBuf), &'static str> {
    match text.split_once('=') {
        Some((table, file)) if !table.is_empty() && !file.is_empty() => {
            Ok((table.to_owned(), file.into()))
        }
        _ => Err("write it as TABLE=FILE; --list names the tables"),
    }
}

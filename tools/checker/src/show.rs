//! `cargo course run`: prints what the learner's code returns, unjudged.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow, ensure};
use catalog::Exercise;
use clap::Parser;
use files::{FileOptions, Kind, Shape, Source};
use lesson::{FileFlags, Table};
use polars::prelude::*;

use crate::check::{Check, Solver};
use crate::convert::{to_frame, to_table};
use crate::inputs::Inputs;

const MOST_ROWS: usize = 30;
const FOLDER: &str = "folder";

#[derive(Parser)]
#[command(bin_name = "cargo course run NAME")]
struct Arguments {
    #[arg(long, value_name = "TABLE=FILE")]
    input: Vec<String>,
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    flags: FileFlags,
}

/// The user's files, by the name of the parameter that each is for.
struct Given {
    files: BTreeMap<String, PathBuf>,
    options: FileOptions,
}

/// Runs an exercise on the table in its task.
pub fn show(
    [root, lesson, name]: [&str; 3],
    learner: Solver,
    check: fn() -> Check,
) -> ExitCode {
    present(learner, |given| {
        let exercise = Exercise::find(Path::new(root), lesson, name)?;
        let mut data = exercise.data_sets()?.swap_remove(0);
        let mut known: Vec<_> = data.tables.keys().cloned().collect();
        known.extend(exercise.task()?.files.map(|_| FOLDER.to_owned()));
        given.expect_only(&known)?;
        let folder = given.files.get(FOLDER);
        if folder.is_some() {
            data.files.clear();
        }
        let mut inputs = Inputs::new(&data, check().source)?;
        for (table, example) in &data.tables {
            if let Some(path) = given.files.get(table) {
                let schema = to_frame(example)?.schema().clone();
                inputs.set(table, given.read_as(table, path, &schema)?);
            }
        }
        if let Some(folder) = folder {
            // The code may write, so it gets a copy.
            copy(folder, inputs.get(FOLDER)?).with_context(|| {
                format!("cannot copy the folder {}", folder.display())
            })?;
        }
        Ok(inputs)
    })
}

/// Runs the scratch file. Each of its `tables` is bundled, or the user's.
pub fn show_scratch(
    tables: &[(&str, Option<Table>)],
    learner: Solver,
) -> ExitCode {
    present(learner, |given| {
        let known = tables.iter().map(|(name, _)| name.to_string());
        given.expect_only(&known.collect::<Vec<_>>())?;
        let mut inputs = Inputs::empty()?;
        for (name, bundled) in tables {
            let frame = match (given.files.get(*name), bundled) {
                (Some(path), _) => given.read(name, path, Vec::new())?,
                (None, Some(table)) => lesson::bundled(table)?,
                (None, None) => anyhow::bail!("add --input {name}=FILE"),
            };
            inputs.set(name, frame);
        }
        Ok(inputs)
    })
}

fn present(
    learner: Solver,
    inputs_from: impl FnOnce(&Given) -> Result<Inputs> + Send,
) -> ExitCode {
    let Arguments { input, explain, flags } = Arguments::parse();
    lesson::report(move || {
        let inputs = inputs_from(&Given::new(&input, flags.into())?)?;
        let run = || match explain {
            true => learner(&inputs)?.explain(true),
            false => with_types(&learner(&inputs)?.collect()?),
        };
        let text =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(run))
                .map_err(|payload| {
                    anyhow!(
                        "your code panicked: {}",
                        errors::panic_reason(&*payload)
                    )
                })?;
        println!("{}", text?);
        Ok(())
    })
}

fn with_types(frame: &DataFrame) -> PolarsResult<String> {
    let mut lines = to_table(&frame.head(Some(MOST_ROWS)))?.lines();
    lines.insert(1, frame.dtypes().iter().map(|t| t.to_string()).collect());
    let count = match frame.height() {
        1 => "1 row".to_owned(),
        rows @ ..=MOST_ROWS => format!("{rows} rows"),
        rows => format!("{rows} rows, first {MOST_ROWS} shown"),
    };
    Ok(format!("{}\n({count})", catalog::grid(&lines)))
}

impl Given {
    fn new(inputs: &[String], options: FileOptions) -> Result<Self> {
        let mut files = BTreeMap::new();
        for input in inputs {
            let (name, path) = input.split_once('=').with_context(|| {
                format!("--input {input}: write it as TABLE=FILE")
            })?;
            let earlier = files.insert(name.to_owned(), path.into());
            ensure!(earlier.is_none(), "--input names `{name}` twice");
        }
        Ok(Self { files, options })
    }

    fn expect_only(&self, known: &[String]) -> Result<()> {
        for name in self.files.keys() {
            ensure!(
                known.contains(name),
                "--input: there is no table `{name}`. Use one of: {}",
                known.join(", ")
            );
        }
        Ok(())
    }

    fn read(
        &self,
        name: &str,
        path: &Path,
        columns: Vec<(&'static str, Kind)>,
    ) -> Result<LazyFrame> {
        let name = name.to_owned();
        let table = files::Table { name, columns, shape: Shape::Open };
        files::read(&table, Source::at(path)?, &self.options)
    }

    /// The columns of `schema`, in its order and types.
    fn read_as(
        &self,
        name: &str,
        path: &Path,
        schema: &Schema,
    ) -> Result<LazyFrame> {
        let declared = schema.iter().filter_map(|(column, dtype)| {
            let kind = match dtype {
                DataType::String => Kind::Text,
                DataType::Date => Kind::Date,
                _ if dtype.is_primitive_numeric() => Kind::Number,
                _ => return None,
            };
            Some((&*column.to_string().leak(), kind))
        });
        let rows = self.read(name, path, declared.collect())?.collect()?;
        let (file, mut columns) = (path.display(), Vec::new());
        for (column, dtype) in schema.iter() {
            let values = rows.column(column).ok().with_context(|| {
                format!(
                    "{file} has no column `{column}`. If it has another \
                     name there, add --column {column}=THEIRS"
                )
            })?;
            // A cast cuts off a fraction without a word.
            let is_whole = |cast: &Column| {
                let back = cast.cast(values.dtype());
                !values.dtype().is_numeric()
                    || dtype.is_float()
                    || back.is_ok_and(|back| back.equals_missing(values))
            };
            let cast = values.strict_cast(dtype).ok().filter(is_whole);
            columns.push(cast.with_context(|| {
                format!(
                    "{file}: the code takes `{column}` as {dtype}, and some \
                     of its values ({}) do not fit. Mend them",
                    values.dtype()
                )
            })?);
        }
        Ok(DataFrame::new(rows.height(), columns)?.lazy())
    }
}

fn copy(from: &Path, to: &Path) -> std::io::Result<()> {
    for entry in from.read_dir()? {
        let entry = entry?;
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            std::fs::create_dir(&target)?;
            copy(&entry.path(), &target)?;
        } else {
            std::fs::copy(entry.path(), target)?;
        }
    }
    Ok(())
}

//! `cargo course run`: prints what the learner's code returns, unjudged.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use catalog::Exercise;
use clap::Parser;
use lesson::{InputFlags, Shape, Table};
use polars::prelude::*;

use crate::attempt::TODO;
use crate::check::{Check, Solver};
use crate::cures::cure;
use crate::inputs::Inputs;
use crate::own_file::Expected;
use crate::port::require_every_function;
use crate::source::trap_in;
use crate::start::start;
use crate::verdict::fill;
use frames::to_table;

const MOST_ROWS: usize = 30;
const FOLDER: &str = "folder";

#[derive(Parser)]
#[command(bin_name = "cargo course run NAME")]
struct Arguments {
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    flags: InputFlags,
}

/// Runs an exercise on the table in its task.
pub fn show(
    place: [&str; 3],
    learner: Solver,
    check: fn() -> Check,
) -> ExitCode {
    show_each(place, &[(place[2], learner)], check)
}

/// [`show`] for a port with a function for each of its outputs.
pub fn show_outputs(
    place: [&str; 3],
    learners: &[(&str, Solver)],
) -> ExitCode {
    show_each(place, learners, Check::default)
}

fn show_each(
    [root, lesson, name]: [&str; 3],
    learners: &[(&str, Solver)],
    check: fn() -> Check,
) -> ExitCode {
    let find = || Exercise::find(Path::new(root), lesson, name);
    let source = find().and_then(|found| found.source()).unwrap_or_default();
    present(learners, &source, |flags| {
        let exercise = find()?;
        require_every_function(&exercise, learners)?;
        let data = exercise.data_sets()?;
        let tables: Vec<_> = data[0].tables.keys().cloned().collect();
        let mut known: Vec<_> = tables.iter().map(String::as_str).collect();
        known.extend(exercise.task()?.files.map(|_| FOLDER));
        let given = flags.inputs(&known)?;
        let folder =
            given.file_for(FOLDER).filter(|_| known.len() > tables.len());
        let tables = tables.iter().map(|table| Expected::of(table, &data));
        let tables: Vec<_> = tables.collect::<Result<_>>()?;
        if !tables.iter().any(|table| table.takes_others) {
            let declared = tables.iter().map(|t| t.declared(Shape::Declared));
            given.check_columns(&declared.collect::<Vec<_>>())?;
        }
        let mut own_tables = Vec::new();
        for table in tables {
            if let Some(file) = given.file_for(table.name) {
                own_tables.push((table.name, table.read(&given, file)?));
            }
        }
        let mut all = Vec::new();
        for mut function in exercise.functions()? {
            let example = &mut function.data[0];
            if folder.is_some() {
                example.files.clear();
            }
            let mut inputs = Inputs::new(example, check().source)?;
            for (name, rows) in &own_tables {
                inputs.set(name, rows.clone());
            }
            if let Some(folder) = folder {
                // The code may write, so it gets a copy.
                copy(folder, inputs.get(FOLDER)?).with_context(|| {
                    format!("cannot copy the folder {}", folder.display())
                })?;
            }
            all.push(inputs);
        }
        Ok(all)
    })
}

/// Runs the scratch file. Each of its `tables` is bundled, or the user's.
pub fn show_scratch(
    tables: &[(&str, Option<Table>)],
    learner: Solver,
) -> ExitCode {
    present(&[("scratch", learner)], "", |flags| {
        let known: Vec<_> = tables.iter().map(|(name, _)| *name).collect();
        let given = flags.inputs(&known)?;
        let bundled = (tables.iter())
            .filter(|(name, _)| given.file_for(name).is_none())
            .filter_map(|(_, table)| table.clone());
        let mut inputs = Inputs::empty()?;
        for (name, rows) in given.views(&bundled.collect::<Vec<_>>())? {
            inputs.set(&name, rows);
        }
        Ok(vec![inputs])
    })
}

/// Prints what each of the `learners` functions returns for its own inputs.
fn present(
    learners: &[(&str, Solver)],
    source: &str,
    inputs_from: impl FnOnce(InputFlags) -> Result<Vec<Inputs>> + Send,
) -> ExitCode {
    let Arguments { explain, flags } = Arguments::parse();
    let has_several = learners.len() > 1;
    let work = move || -> Result<()> {
        let each = learners.iter().zip(inputs_from(flags)?);
        for (at, (&(name, learner), inputs)) in each.enumerate() {
            if has_several {
                println!("{}{name}:", if at == 0 { "" } else { "\n" });
            }
            let run = || match explain {
                true => learner(&inputs)?.explain(true),
                false => with_types(&learner(&inputs)?.collect()?),
            };
            let text = match catch_unwind(AssertUnwindSafe(run)) {
                Ok(text) => text,
                Err(payload) => {
                    let reason = errors::panic_reason(&*payload);
                    if !(has_several && reason == TODO) {
                        bail!("your code panicked: {reason}");
                    }
                    Ok("(still `todo!()`)".to_owned())
                }
            };
            if let Err(error) = &text
                && let Some(cure) = trap_in(source)
                    .or_else(|| cure(&error.to_string(), source, None))
            {
                bail!(
                    "{}\n{}",
                    errors::headline(&error.to_string()),
                    fill(&cure)
                );
            }
            println!("{}", compare::escaped(&text?));
        }
        Ok(())
    };
    start(|| lesson::report(work))
}

fn with_types(frame: &DataFrame) -> PolarsResult<String> {
    let mut lines = to_table(&frame.head(Some(MOST_ROWS)))?.lines();
    lines.insert(1, frame.dtypes().iter().map(|t| t.to_string()).collect());
    let count = match frame.height() {
        1 => "1 row".to_owned(),
        rows @ ..=MOST_ROWS => format!("{rows} rows"),
        rows => format!("{rows} rows, first {MOST_ROWS} shown"),
    };
    Ok(format!("{}\n({count})", compare::grid(&lines)))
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

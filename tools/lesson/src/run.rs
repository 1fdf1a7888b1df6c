//! What a lesson's binary does with its command line.

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use files::{Format, Temporary};
use polars::prelude::LazyFrame;
use tempfile::TempDir;

use crate::cli::{self, Action, Choice, Reading};
use crate::deliver::Delivery;
use crate::inputs::Inputs;
use crate::logging::{self, note};
use crate::narration::Narrator;
use crate::outline::Outline;
use crate::pieces::{self, InPieces};
use crate::step::{Body, Step};
use crate::{failure, listing, overview, plans, progress, stage};

/// Does what the process's arguments ask.
pub fn run(lesson: Outline) -> ExitCode {
    let lesson = lesson.with_views();
    let (action, mut inputs, level) = cli::parse(&lesson);
    logging::start(level);
    failure::report(|| {
        let mut out = BufWriter::new(io::stdout());
        match &action {
            Action::List => listing::print(&lesson.steps, &mut out)?,
            Action::Step(choice) => {
                let step = find(&lesson.steps, &choice.step)?;
                check_choice(step, choice)?;
                if let (Body::Sql { tables_in, .. }, Some(query)) =
                    (&step.body, &choice.query)
                {
                    inputs
                        .take_from_query(tables_in(query)?, &step.tables)?;
                }
                check_inputs(&lesson, step, &choice.delivery, &inputs)?;
                let _folder =
                    step.makes_temporary_files.then(own_temporary_folder);
                run_step(step, choice, &inputs, &mut out)?;
            }
            Action::Walkthrough(reading) => {
                inputs.check_names(&lesson.table_names())?;
                inputs.check_columns(&lesson.tables)?;
                let _folder = own_temporary_folder();
                walk(&lesson, reading, &inputs, &mut out)?;
            }
        }
        Ok(out.flush()?)
    })
}

fn walk(
    lesson: &Outline,
    reading: &Reading,
    inputs: &Inputs,
    out: &mut dyn Write,
) -> Result<()> {
    let from = reading.from.as_deref();
    let from =
        from.map(|step| overview::position(lesson, step)).transpose()?;
    let mut narrator = Narrator::new(lesson, inputs)?;
    if reading.as_data {
        let steps = (0..lesson.steps.len()).map(|at| narrator.with_pages(at));
        let steps = steps.collect::<Result<Vec<_>>>()?;
        return Ok(writeln!(out, "{}", serde_json::to_string(&steps)?)?);
    }
    let overview = overview::of(lesson);
    if walkthrough::has_reader() && !reading.all_at_once {
        overview.page(from, |at| {
            progress::during("running", || narrator.step(at))
        })
    } else {
        overview.print(from, |at| narrator.step(at), out)
    }
}

/// Puts all of `tempfile`'s files in one folder, which is removed when the
/// result is dropped, or on Ctrl-C.
fn own_temporary_folder() -> Option<(TempDir, Temporary)> {
    let folder = tempfile::tempdir().ok()?;
    let noted = Temporary::at(folder.path());
    tempfile::env::override_temp_dir(folder.path()).ok()?;
    Some((folder, noted))
}

fn find<'a>(steps: &'a [Step], name: &str) -> Result<&'a Step> {
    steps.iter().find(|step| step.name == name).with_context(|| {
        let names: Vec<_> = steps.iter().map(|step| step.name).collect();
        format!("there is no step `{name}`. Use one of: {}", names.join(", "))
    })
}

fn run_step(
    step: &Step,
    choice: &Choice,
    inputs: &Inputs,
    out: &mut dyn Write,
) -> Result<()> {
    let label = inputs.label(step.name);
    match &step.body {
        Body::Text(example) => {
            let example = step.in_full.as_ref().unwrap_or(example);
            let frames = inputs.load(&step.tables)?;
            let text = progress::during("running", || (example.run)(frames));
            Ok(writeln!(out, "{}", text.context(label)?.trim_end())?)
        }
        Body::Forms(forms) => {
            let via = choice.via.as_deref();
            let chosen = forms.iter().find(|form| Some(form.name) == via);
            let form = chosen.unwrap_or(&forms[0]);
            let example = form.guarded.as_ref().unwrap_or(&form.example);
            let frames = inputs.load(&step.tables)?;
            match (form.in_pieces, &frames[..]) {
                (Some(form), [table]) => {
                    run_in_pieces(form, table.clone(), choice, label, out)
                }
                _ => run_query(
                    || (example.run)(frames),
                    step,
                    choice,
                    label,
                    out,
                ),
            }
        }
        Body::Sql { run, sample, .. } => {
            let query = choice.query.as_ref().with_context(|| {
                format!(
                    "give the query in quotes: {} \"{sample}\"",
                    step.name
                )
            })?;
            let views = inputs.views(&step.tables)?;
            run_query(|| run(query, views), step, choice, label, out)
        }
    }
}

/// `label` names the step and its files in an error.
fn run_query(
    build: impl FnOnce() -> Result<LazyFrame>,
    step: &Step,
    choice: &Choice,
    label: String,
    out: &mut dyn Write,
) -> Result<()> {
    if choice.explain {
        let stages = stage::explain(build).context(label)?;
        return Ok(writeln!(out, "{}", plans::whole(&stages))?);
    }
    let collect = || step.collect(stage::stage(stage::RESULT, build()?)?);
    let result = progress::during("running", || {
        failure::without_panic(collect)
            .unwrap_or_else(|| bail!(failure::UNEXPLAINED))
    });
    let mut one_piece = std::iter::once(Ok(result.context(label)?));
    choice.delivery.deliver("writing", out, |take| take(&mut one_piece))
}

fn run_in_pieces(
    form: InPieces,
    table: LazyFrame,
    choice: &Choice,
    label: String,
    out: &mut dyn Write,
) -> Result<()> {
    if choice.explain {
        let plan = pieces::first_plan(form, table).context(label)?;
        return Ok(writeln!(out, "-- each piece\n{plan}")?);
    }
    choice.delivery.deliver("running", out, |take| {
        pieces::feed(form, table, take).context(label)?
    })
}

/// Refuses what `step` cannot honour, before any work is done.
fn check_choice(step: &Step, choice: &Choice) -> Result<()> {
    let (name, forms) = (step.name, step.form_names());
    if let Some(form) = &choice.via {
        ensure!(!forms.is_empty(), "{name} has one form: leave out --via");
        ensure!(
            forms.contains(&form.as_str()),
            "{name} has no form `{form}`. Use one of: {}",
            forms.join(", ")
        );
    }
    match (&step.body, &choice.query) {
        (Body::Sql { .. }, _) => {}
        (_, Some(extra)) => {
            bail!(
                "unexpected `{extra}`. To read a file: --input TABLE={extra}"
            )
        }
        (Body::Text(_), None) => ensure!(
            matches!(choice.delivery, Delivery::Terminal) && !choice.explain,
            "{name} prints text, not a table: leave out --output, --format \
             and --explain"
        ),
        (Body::Forms(_), None) => {}
    }
    Ok(())
}

fn check_inputs(
    lesson: &Outline,
    step: &Step,
    delivery: &Delivery,
    inputs: &Inputs,
) -> Result<()> {
    if let Delivery::File { path, raw_csv } = delivery {
        Format::of_output(path, *raw_csv)?;
        inputs.check_output(path)?;
    }
    if let Body::Sql { .. } = step.body {
        return inputs.check_names(&inputs.names());
    }
    inputs.check_names(&lesson.table_names())?;
    inputs.check_columns(&lesson.tables)?;
    for table in inputs.names() {
        if step.tables.iter().all(|read| read.name() != table) {
            note(&format!(
                "{} does not read `{table}`; see --list",
                step.name
            ));
        }
    }
    Ok(())
}

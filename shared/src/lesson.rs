//! A lesson, and what its binary does with the command line.

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use polars::prelude::*;

use crate::cli::Options;
use crate::files::{self, Format};
use crate::logging::{self, note};
use crate::step::{Body, Example, Step};
use crate::table::Shape;
use crate::{display, failure, inputs, progress, stage, walkthrough};

/// A lesson's steps and text. Its `main` is `Lesson { .. }.run()`.
pub struct Lesson {
    /// The package's name.
    pub name: &'static str,
    pub title: &'static str,
    pub introduction: &'static str,
    /// The Rust files that hold the worked examples.
    pub sources: &'static [&'static str],
    /// The contents of `spark/steps.py`.
    pub spark: &'static str,
    pub steps: Vec<Step>,
}

impl Lesson {
    /// Does what the process's arguments ask.
    pub fn run(self) -> ExitCode {
        let options = Options::for_lesson(&self);
        logging::start(options.log);
        failure::report(|| {
            let mut out = BufWriter::new(io::stdout());
            match &options.step {
                _ if options.list => self.list(&mut out)?,
                Some(name) => self.run_step(name, &options, &mut out)?,
                None => {
                    inputs::check_names(&options, &self.table_names())?;
                    inputs::check_columns(&options)?;
                    walkthrough::print(&self, &options, &mut out)?;
                }
            }
            Ok(out.flush()?)
        })
    }

    fn table_names(&self) -> Vec<&str> {
        let steps = self.steps.iter();
        let steps =
            steps.filter(|step| !matches!(step.body, Body::Sql { .. }));
        let tables = steps.flat_map(|step| &step.tables);
        let mut names: Vec<_> = tables.map(|t| t.name.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    fn list(&self, out: &mut dyn Write) -> Result<()> {
        for step in &self.steps {
            let suffix = match step.body {
                Body::Forms(_) => "",
                Body::Text(_) => " (text)",
                Body::Sql { .. } => " \"QUERY\"",
            };
            writeln!(out, "{}{suffix}", step.name)?;
            for table in &step.tables {
                let columns: Vec<_> =
                    table.columns.iter().map(|c| c.0).collect();
                let lines = if table.shape == Shape::Lines {
                    "lines of "
                } else {
                    ""
                };
                let line =
                    format!("{}: {lines}{}", table.name, columns.join(", "));
                let wrapping = textwrap::Options::new(80)
                    .initial_indent("    ")
                    .subsequent_indent("        ");
                writeln!(out, "{}", textwrap::fill(&line, wrapping))?;
            }
            let forms = step.form_names();
            if !forms.is_empty() {
                writeln!(out, "    --via {}", forms.join(", "))?;
            }
        }
        Ok(())
    }

    fn run_step(
        &self,
        name: &str,
        options: &Options,
        out: &mut dyn Write,
    ) -> Result<()> {
        let Some(step) = self.steps.iter().find(|step| step.name == name)
        else {
            let names: Vec<_> = self.steps.iter().map(|s| s.name).collect();
            bail!(
                "there is no step `{name}`. Use one of: {}",
                names.join(", ")
            );
        };
        self.check_options(step, options)?;
        match &step.body {
            Body::Text(example) => {
                let frames = inputs::load(&step.tables, options)?;
                let text =
                    progress::during("running", || (example.run)(frames));
                let text = text.with_context(|| running(step, options))?;
                Ok(writeln!(out, "{}", text.trim_end())?)
            }
            Body::Forms(forms) => {
                let example = chosen_form(forms, options);
                let frames = inputs::load(&step.tables, options)?;
                deliver(|| (example.run)(frames), step, options, out)
            }
            Body::Sql { run, sample, .. } => {
                let query = options.query.as_ref().with_context(|| {
                    format!("give the query in quotes: {name} \"{sample}\"")
                })?;
                let views = inputs::views(&step.tables, options)?;
                deliver(|| run(query, views), step, options, out)
            }
        }
    }

    /// Refuses what `step` cannot honour, before any work is done.
    fn check_options(&self, step: &Step, options: &Options) -> Result<()> {
        let (name, forms) = (step.name, step.form_names());
        if let Some(form) = &options.via {
            ensure!(
                !forms.is_empty(),
                "{name} has one form: leave out --via"
            );
            ensure!(
                forms.contains(&form.as_str()),
                "{name} has no form `{form}`. Use one of: {}",
                forms.join(", ")
            );
        }
        if let Some(path) = &options.output {
            Format::of_output(path, options.files.raw_csv)?;
            inputs::check_output(options, path)?;
        }
        let given: Vec<_> =
            options.input.iter().map(|i| i.0.as_str()).collect();
        if let Body::Sql { .. } = step.body {
            return inputs::check_names(options, &given);
        }
        if let Some(extra) = &options.query {
            bail!(
                "unexpected `{extra}`. To read a file: --input TABLE={extra}"
            );
        }
        if let Body::Text(_) = step.body {
            ensure!(
                options.output.is_none()
                    && options.machine_format().is_none()
                    && !options.explain,
                "{name} prints text, not a table: leave out --output, \
                 --format and --explain"
            );
        }
        inputs::check_names(options, &self.table_names())?;
        inputs::check_columns(options)?;
        for table in given {
            if step.tables.iter().all(|read| read.name != table) {
                note(&format!("{name} does not read `{table}`; see --list"));
            }
        }
        Ok(())
    }
}

fn chosen_form<'a>(
    forms: &'a [(&str, Example<LazyFrame>)],
    options: &Options,
) -> &'a Example<LazyFrame> {
    let via = options.via.as_deref();
    &forms.iter().find(|(form, _)| Some(*form) == via).unwrap_or(&forms[0]).1
}

/// The step and the user's files, to put before an error.
fn running(step: &Step, options: &Options) -> String {
    let files = options.input.iter().map(|(_, path)| path.to_string_lossy());
    match files.collect::<Vec<_>>().join(", ").as_str() {
        "" => step.name.to_owned(),
        files => format!("{} on {files}", step.name),
    }
}

/// Explains the query, or runs it and sends the rows where they were asked.
fn deliver(
    build: impl FnOnce() -> Result<LazyFrame>,
    step: &Step,
    options: &Options,
    out: &mut dyn Write,
) -> Result<()> {
    let running = || running(step, options);
    if options.explain {
        let plan = stage::explain(build).with_context(running)?;
        return Ok(writeln!(out, "{plan}")?);
    }
    let collect = || step.collect(stage::stage("result", build()?)?);
    let collected: Result<DataFrame> = progress::during("running", collect);
    let mut result = collected.with_context(running)?;
    let rows = display::row_count(result.height());
    tracing::info!("result: {rows}");
    if let Some(path) = &options.output {
        progress::during("writing", || {
            files::save(&mut result, path, options.files.raw_csv)
        })?;
        note(&format!("wrote {rows} to {}", path.display()));
    } else if let Some(format) = options.machine_format() {
        files::write(&mut result, format, out)?;
    } else {
        let terminal = console::Term::stdout().size_checked();
        let width = terminal.map_or(usize::MAX, |(_, width)| width.into());
        writeln!(out, "{}", display::table(&result, width))?;
    }
    Ok(())
}

//! The whole lesson: each step's idea, Spark form, Polars code and result.

use std::collections::HashSet;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use polars::prelude::*;

use crate::agreement::same_rows;
use crate::excerpt::Excerpts;
use crate::inputs::{self, Inputs};
use crate::outline::Outline;
use crate::step::{Body, Example, Form, Step};
use crate::table::Bundled;
use crate::wrapping::{self, WIDTH};
use crate::{display, failure, plans, stage};

struct Walkthrough<'a> {
    out: &'a mut dyn Write,
    inputs: &'a Inputs,
    rust: Excerpts,
    spark: Excerpts,
    /// Each `table.column` shown as an input so far.
    introduced: HashSet<String>,
}

pub(crate) fn print(
    lesson: &Outline,
    inputs: &Inputs,
    out: &mut dyn Write,
) -> Result<()> {
    let rust = Excerpts::of_rust(&lesson.sources)?;
    let spark = Excerpts::of_python(lesson.spark)?;
    let introduced = HashSet::new();
    let mut page = Walkthrough { out, inputs, rust, spark, introduced };
    writeln!(page.out, "{}\n{}", lesson.title, "=".repeat(WIDTH))?;
    page.prose(lesson.introduction)?;
    for (number, step) in (1..).zip(&lesson.steps) {
        let title = format!("{number}. {}", step.name);
        writeln!(page.out, "\n\n{title}\n{}", "-".repeat(WIDTH))?;
        page.step(step).with_context(|| format!("step {}", step.name))?;
    }
    writeln!(page.out, "\n{}", "=".repeat(WIDTH))?;
    let name = lesson.name;
    let next = format!(
        "cargo run -p {name} -- --list\n\
         cargo run -p {name} -- STEP --input TABLE=FILE"
    );
    page.block("Run one step, on a file of your own:", &next)?;
    let exercises = format!("cargo course watch {name}");
    page.block("Then write some yourself:", &exercises)
}

impl Walkthrough<'_> {
    fn step(&mut self, step: &Step) -> Result<()> {
        for helper in &step.left_out {
            self.rust.leave_out(helper).with_context(|| lost(helper))?;
        }
        match &step.body {
            Body::Forms(forms) => self.forms(step, forms)?,
            Body::Text(example) => {
                self.idea(example.function, step.name)?;
                let text = (example.run)(self.frames(step)?)?;
                self.bare_code(example.function)?;
                self.block("Result:", &text)?;
            }
            Body::Sql { function, sample, run, .. } => {
                self.idea(function, step.name)?;
                self.bare_code(function)?;
                let views = self.inputs.views(&step.tables)?;
                self.block("Query:", sample)?;
                self.table("Result:", &run(sample, views)?.collect()?)?;
            }
        }
        if let Some(aside) = &step.aside {
            self.doc(aside.function)?;
            self.block("", &(aside.run)(self.frames(step)?)?)?;
        }
        match step.verdict {
            Some(verdict) => self.prose(&format!("Verdict: {verdict}")),
            None => Ok(()),
        }
    }

    fn forms(&mut self, step: &Step, forms: &[Form]) -> Result<()> {
        let frames = self.frames(step)?;
        let run = |example: &Example<LazyFrame>| {
            step.collect((example.run)(frames.clone())?)
        };
        let mut agreed: Option<DataFrame> = None;
        for form in forms {
            let Form { name, example, .. } = form;
            if name.is_empty() {
                self.idea(example.function, step.name)?;
            } else {
                writeln!(self.out, "\n[--via {name}]")?;
                self.idea(
                    example.function,
                    &format!("{}_{name}", step.name),
                )?;
            }
            if let (Some(first_try), None) = (&step.first_try, &agreed) {
                self.first_try(step, first_try, example)?;
            }
            let result = run(example)?;
            if let Some(guarded) = &form.guarded {
                let agrees = same_rows(&run(guarded)?, &result)?;
                ensure!(agrees, "the example and its guarded twin disagree");
            }
            if let Some(idiom) = &form.idiom {
                self.idiom(idiom, &frames, &result)?;
            }
            self.code("Polars:", example.function)?;
            if let Some(recorded) = step.spark_plans {
                self.plans(recorded, form, &frames)?;
            }
            let first = agreed.get_or_insert(result.clone());
            ensure!(same_rows(first, &result)?, "--via {name} disagrees");
        }
        if step.engine == Engine::Streaming {
            self.prose(
                "This step collects its result with \
                 `collect_with_engine(Engine::Streaming)`, which is often \
                 faster on large tables.",
            )?;
        }
        self.new_inputs(step, frames)?;
        let result = agreed.context("the step has no form")?;
        let title = match forms.len() {
            1 => "Result:".to_owned(),
            2 => "Result (both forms agree):".to_owned(),
            count => format!("Result (all {count} forms agree):"),
        };
        self.table(&title, &result)?;
        match step.saved_to {
            Some(path) => self.save(&result, Path::new(path)),
            None => Ok(()),
        }
    }

    fn idiom(
        &mut self,
        idiom: &Example<LazyFrame>,
        frames: &[LazyFrame],
        exact: &DataFrame,
    ) -> Result<()> {
        self.code("A first try in Polars:", idiom.function)?;
        let agrees = || -> Result<bool> {
            let rows = (idiom.run)(frames.to_vec())?.collect()?;
            Ok(same_rows(exact, &rows)?)
        };
        // On a user's file the idiom may fail, which is the lesson's point.
        let gives = match agrees() {
            Ok(true) => "gives",
            _ => "does not give",
        };
        let doc = self.doc_of(idiom.function)?;
        self.prose(&format!("Here that {gives} Spark's rows. {doc}"))
    }

    fn plans(
        &mut self,
        recorded: &str,
        form: &Form,
        frames: &[LazyFrame],
    ) -> Result<()> {
        let spark = plans::recorded(recorded, form.name)
            .context("record Spark's plans with `python3 -m oracle`")?;
        self.block("Spark's plan:", &plans::marked(&spark, form.marks))?;
        // How a table is read or generated would crowd out the form's work.
        let read = |frame: &LazyFrame| Ok(frame.clone().collect()?.lazy());
        let tables = frames.iter().map(read).collect::<Result<_>>()?;
        let polars = stage::explain(|| (form.example.run)(tables))?;
        let polars = plans::marked(&plans::trimmed(polars), form.marks);
        self.block("Polars' plan:", &polars)
    }

    fn first_try(
        &mut self,
        step: &Step,
        obvious: &Example<LazyFrame>,
        exact: &Example<LazyFrame>,
    ) -> Result<()> {
        self.code("A first try in Polars:", obvious.function)?;
        self.doc(obvious.function)?;
        let frames = step.tables.iter().map(inputs::tricky);
        let frames = frames.collect::<Result<Vec<_>>>()?;
        let run = |example: &Example<LazyFrame>| -> Result<DataFrame> {
            Ok((example.run)(frames.clone())?.collect()?)
        };
        for (table, frame) in step.tables.iter().zip(&frames) {
            let title = format!("Take these {}:", table.name());
            self.table(&title, &frame.clone().collect()?)?;
        }
        match run(obvious) {
            Ok(result) => self.table("The first try gives:", &result)?,
            Err(error) => {
                let reason = failure::describe(&error);
                self.block("The first try fails:", &reason)?;
            }
        }
        self.table("Spark, and the code below, give:", &run(exact)?)
    }

    /// Shows each small input the first time that a step reads it.
    fn new_inputs(
        &mut self,
        step: &Step,
        frames: Vec<LazyFrame>,
    ) -> Result<()> {
        for (table, frame) in step.tables.iter().zip(frames) {
            let known = self.introduced.len();
            let columns = table.column_names().into_iter();
            self.introduced.extend(
                columns.map(|name| format!("{}.{name}", table.name())),
            );
            let has_new_columns = self.introduced.len() > known;
            if has_new_columns && matches!(table.bundled, Bundled::File(_)) {
                let title = format!("Input, {}:", table.name());
                self.table(&title, &frame.collect()?)?;
            }
        }
        Ok(())
    }

    fn save(&mut self, result: &DataFrame, path: &Path) -> Result<()> {
        let folder = path.parent().unwrap_or(Path::new("."));
        let saved = std::fs::create_dir_all(folder)
            .map_err(anyhow::Error::from)
            .and_then(|()| self.inputs.check_output(path))
            .and_then(|()| {
                files::save(result, path, self.inputs.options.raw_csv)
            });
        // A read-only folder is no reason to cut the lesson short.
        self.prose(&match saved {
            Ok(()) => format!("Written to {}.", path.display()),
            Err(error) => {
                format!("Not written to {}: {error}", path.display())
            }
        })
    }

    fn frames(&self, step: &Step) -> Result<Vec<LazyFrame>> {
        self.inputs.load(&step.tables)
    }

    fn idea(&mut self, function: &str, spark_function: &str) -> Result<()> {
        self.doc(function)?;
        match self.spark.with_helpers(spark_function) {
            Some(code) => self.block("Spark:", &code),
            None => Ok(()),
        }
    }

    fn doc(&mut self, function: &str) -> Result<()> {
        self.prose(&self.doc_of(function)?)
    }

    fn doc_of(&self, function: &str) -> Result<String> {
        let item =
            self.rust.find(function).with_context(|| lost(function))?;
        Ok(item.doc.trim_end().to_owned())
    }

    fn code(&mut self, title: &str, function: &str) -> Result<()> {
        let code = self.rust.with_helpers(function);
        self.block(title, &code.with_context(|| lost(function))?)
    }

    /// A text step's helpers only lay out its report, so they are left out.
    fn bare_code(&mut self, function: &str) -> Result<()> {
        let item =
            self.rust.find(function).with_context(|| lost(function))?;
        self.block("Polars:", &item.code.clone())
    }

    fn table(&mut self, title: &str, frame: &DataFrame) -> Result<()> {
        self.block(title, &display::table(frame, WIDTH))
    }

    fn prose(&mut self, text: &str) -> Result<()> {
        for paragraph in text.split("\n\n") {
            writeln!(self.out, "\n{}", wrapping::paragraph(paragraph))?;
        }
        Ok(())
    }

    fn block(&mut self, title: &str, text: &str) -> Result<()> {
        if !title.is_empty() {
            writeln!(self.out, "\n{title}")?;
        }
        writeln!(self.out)?;
        for line in text.lines() {
            writeln!(self.out, "{}", wrapping::indented(line))?;
        }
        Ok(())
    }
}

fn lost(function: &str) -> String {
    format!("add the file that holds `{function}` to the lesson's `sources`")
}

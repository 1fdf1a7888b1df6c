//! Runs a step, and tells it: its idea, Spark form, Polars code and result.

use std::collections::HashSet;
use std::mem;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use polars::prelude::*;
use walkthrough::{Block, FormOnPage, Language, StepContent, WIDTH};

use crate::agreement::same_rows;
use crate::excerpt::Excerpts;
use crate::inputs::{self, Inputs};
use crate::outline::Outline;
use crate::step::{Body, Example, Form, Step};
use crate::table::Bundled;
use crate::{display, failure, plans, stage};

const FIRST_TRY: &str = "A first try in Polars:";

pub(crate) struct Narrator<'a> {
    lesson: &'a Outline,
    inputs: &'a Inputs,
    rust: Excerpts,
    spark: Excerpts,
    /// Each `table.column` shown as an input so far.
    introduced: HashSet<String>,
    /// The tables that the next step may repeat, each with its step's index.
    printed: Vec<(usize, String)>,
    /// The index of the step that is being told, and its blocks so far.
    at: usize,
    blocks: Vec<Block>,
}

impl<'a> Narrator<'a> {
    pub fn new(lesson: &'a Outline, inputs: &'a Inputs) -> Result<Self> {
        Ok(Self {
            lesson,
            inputs,
            rust: Excerpts::of_rust(&lesson.sources)?,
            spark: Excerpts::of_python(lesson.spark)?,
            introduced: HashSet::new(),
            printed: Vec::new(),
            at: 0,
            blocks: Vec::new(),
        })
    }

    /// The step at this index, as the walkthrough shows it.
    pub fn step(&mut self, at: usize) -> Result<StepContent> {
        let steps = &self.lesson.steps[..=at];
        for helper in steps.iter().flat_map(|step| &step.left_out) {
            self.rust.leave_out(helper).with_context(|| lost(helper))?;
        }
        let (step, name) = (&steps[at], steps[at].name.to_owned());
        self.at = at;
        self.tell(step).with_context(|| format!("step {name}"))?;
        let blocks = mem::take(&mut self.blocks);
        Ok(StepContent { name, blocks, forms_on_pages: Vec::new() })
    }

    /// The same, with the forms that only a page shows.
    pub fn with_pages(&mut self, at: usize) -> Result<StepContent> {
        let mut content = self.step(at)?;
        let lesson = self.lesson;
        let step = &lesson.steps[at];
        let Body::Forms(forms) = &step.body else { return Ok(content) };
        // A helper that only a page shows is still new to the next step.
        let unseen = (self.rust.clone(), self.spark.clone());
        for form in forms {
            let Some(page) = form.page else { continue };
            let frames = self.frames(step)?;
            let result = self.form(step, form, None, &frames)?;
            let first = step.collect((forms[0].example.run)(frames)?)?;
            ensure!(
                same_rows(&first, &result)?,
                "--via {} disagrees",
                form.name
            );
            content.forms_on_pages.push(FormOnPage {
                form: form.name.to_owned(),
                page: page.to_owned(),
                blocks: mem::take(&mut self.blocks),
            });
        }
        (self.rust, self.spark) = unseen;
        Ok(content)
    }

    fn tell(&mut self, step: &Step) -> Result<()> {
        match &step.body {
            Body::Forms(forms) => self.forms(step, forms)?,
            Body::Text(example) => {
                self.idea(example.function, step.name)?;
                let text = (example.run)(self.frames(step)?)?;
                self.bare_code(example.function)?;
                self.block("Result:", &text);
            }
            Body::Sql { function, sample, run, .. } => {
                self.idea(function, step.name)?;
                self.bare_code(function)?;
                let views = self.inputs.views(&step.tables)?;
                self.blocks.push(Block::listing(
                    "Query:",
                    Language::Sql,
                    sample,
                ));
                self.table("Result:", &run(sample, views)?.collect()?);
            }
        }
        if let Some(aside) = &step.aside {
            self.prose(&self.doc(aside.function)?);
            self.block("", &(aside.run)(self.frames(step)?)?);
        }
        if let Some(verdict) = step.verdict {
            self.prose(&format!("Verdict: {verdict}"));
        }
        if !step.prepares.is_empty() {
            let exercises = step.prepares.iter().map(|&name| name.to_owned());
            self.blocks.push(Block::Ready(exercises.collect()));
        }
        Ok(())
    }

    fn forms(&mut self, step: &Step, forms: &[Form]) -> Result<()> {
        let frames = self.frames(step)?;
        let shown: Vec<_> =
            forms.iter().filter(|f| f.page.is_none()).collect();
        let mut agreed: Option<DataFrame> = None;
        for form in &shown {
            // The first form's first paragraph introduces the whole step.
            let heading_at =
                self.blocks.len() + usize::from(agreed.is_none());
            let first_try =
                step.first_try.as_ref().filter(|_| agreed.is_none());
            let result = self.form(step, form, first_try, &frames)?;
            if shown.len() > 1 {
                let heading = Block::Form(form.name.to_owned());
                self.blocks.insert(heading_at, heading);
            }
            let first = agreed.get_or_insert(result.clone());
            ensure!(
                same_rows(first, &result)?,
                "--via {} disagrees",
                form.name
            );
        }
        let result = agreed.context("the step has no form to show")?;
        if step.engine == Engine::Streaming {
            self.prose(
                "This step collects its result with \
                 `collect_with_engine(Engine::Streaming)`, which is often \
                 faster on large tables.",
            );
        }
        let is_input = self.new_inputs(step, frames, &result)?;
        let title = match shown.len() {
            _ if is_input => {
                "Result, which is the input unchanged:".to_owned()
            }
            1 => "Result:".to_owned(),
            2 => "Result (both forms agree):".to_owned(),
            count => format!("Result (all {count} forms agree):"),
        };
        if let Some(before) = self.unless_just_seen(&title, &result) {
            self.prose(&format!(
                "The result is the same as in the step before, `{before}`."
            ));
        }
        if let Some(path) = step.saved_to {
            self.save(&result, Path::new(path));
        }
        for alike in forms.chunk_by(|one, next| one.page == next.page) {
            self.blocks.extend(alike[0].page.map(|page| Block::SeePage {
                forms:
                    alike.iter().map(|form| form.name.to_owned()).collect(),
                lesson: self.lesson.name.to_owned(),
                page: page.to_owned(),
            }));
        }
        Ok(())
    }

    /// Tells one form, and returns its result.
    fn form(
        &mut self,
        step: &Step,
        form: &Form,
        first_try: Option<&Example<LazyFrame>>,
        frames: &[LazyFrame],
    ) -> Result<DataFrame> {
        let run = |example: &Example<LazyFrame>| {
            step.collect((example.run)(frames.to_vec())?)
        };
        let Form { name, example, .. } = form;
        let twin = match *name {
            "" => step.name.to_owned(),
            _ => format!("{}_{name}", step.name),
        };
        self.idea(example.function, &twin)?;
        if let Some(first_try) = first_try {
            self.first_try(step, first_try, example)?;
        }
        let result = run(example)?;
        if let Some(guarded) = &form.guarded {
            let agrees = same_rows(&run(guarded)?, &result)?;
            ensure!(agrees, "the example and its guarded twin disagree");
        }
        if let Some(idiom) = &form.idiom {
            self.idiom(idiom, frames, &result)?;
        }
        self.code("Polars:", example.function)?;
        self.explanation(example.function)?;
        if let Some(recorded) = step.spark_plans {
            self.plans(recorded, form, frames)?;
        }
        Ok(result)
    }

    fn idiom(
        &mut self,
        idiom: &Example<LazyFrame>,
        frames: &[LazyFrame],
        exact: &DataFrame,
    ) -> Result<()> {
        self.code(FIRST_TRY, idiom.function)?;
        let agrees = || -> Result<bool> {
            let rows = (idiom.run)(frames.to_vec())?.collect()?;
            Ok(same_rows(exact, &rows)?)
        };
        // On a user's file the idiom may fail, which is the lesson's point.
        let gives = match agrees() {
            Ok(true) => "gives",
            _ => "does not give",
        };
        self.prose(&self.doc(idiom.function)?);
        self.prose(&format!(
            "On this step's input, the first try {gives} the same rows as Spark."
        ));
        Ok(())
    }

    fn plans(
        &mut self,
        recorded: &str,
        form: &Form,
        frames: &[LazyFrame],
    ) -> Result<()> {
        let spark = plans::recorded(recorded, form.name)
            .context("record Spark's plans with `python3 -m oracle`")?;
        self.block("Spark's plan:", &plans::marked(&spark, form.marks));
        // How a table is read or generated would crowd out the form's work.
        let read = |frame: &LazyFrame| Ok(frame.clone().collect()?.lazy());
        let tables = frames.iter().map(read).collect::<Result<_>>()?;
        let polars = stage::explain(|| (form.example.run)(tables))?;
        let polars = plans::marked(&plans::trimmed(polars), form.marks);
        self.block("Polars' plan:", &polars);
        Ok(())
    }

    fn first_try(
        &mut self,
        step: &Step,
        obvious: &Example<LazyFrame>,
        exact: &Example<LazyFrame>,
    ) -> Result<()> {
        self.code(FIRST_TRY, obvious.function)?;
        self.prose(&self.doc(obvious.function)?);
        let frames = step.tables.iter().map(inputs::tricky);
        let frames = frames.collect::<Result<Vec<_>>>()?;
        let run = |example: &Example<LazyFrame>| -> Result<DataFrame> {
            Ok((example.run)(frames.clone())?.collect()?)
        };
        let (mut repeated, mut shown_in) = (Vec::new(), None);
        for (table, frame) in step.tables.iter().zip(&frames) {
            let title = format!("Input for the first try, {}:", table.name());
            let rows = frame.clone().collect()?;
            if let Some(before) = self.unless_just_seen(&title, &rows) {
                repeated.push(format!("`{}`", table.name()));
                shown_in = Some(before);
            }
        }
        if let Some(before) = shown_in {
            self.prose(&format!(
                "The first try runs on {}. The previous step, `{before}`, \
                 shows those rows.",
                repeated.join(" and ")
            ));
        }
        match run(obvious) {
            Ok(result) => self.table("The first try gives:", &result),
            Err(error) => {
                self.block(
                    "The first try fails:",
                    &failure::describe(&error),
                );
            }
        }
        self.table(
            "Spark gives this, and so does the next code:",
            &run(exact)?,
        );
        Ok(())
    }

    /// Shows each small input the first time that a step reads it. Returns
    /// whether it left one out because `result` is the same table.
    fn new_inputs(
        &mut self,
        step: &Step,
        frames: Vec<LazyFrame>,
        result: &DataFrame,
    ) -> Result<bool> {
        let mut is_result = false;
        for (table, frame) in step.tables.iter().zip(frames) {
            let known = self.introduced.len();
            let columns = table.column_names().into_iter();
            self.introduced.extend(
                columns.map(|name| format!("{}.{name}", table.name())),
            );
            let has_new_columns = self.introduced.len() > known;
            if has_new_columns && matches!(table.bundled, Bundled::File(_)) {
                let rows = frame.collect()?;
                if rows.equals_missing(result) {
                    is_result = true;
                } else {
                    self.table(&format!("Input, {}:", table.name()), &rows);
                }
            }
        }
        Ok(is_result)
    }

    fn save(&mut self, result: &DataFrame, path: &Path) {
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
        });
    }

    fn frames(&self, step: &Step) -> Result<Vec<LazyFrame>> {
        self.inputs.load(&step.tables)
    }

    /// The first paragraph of the doc comment, and Spark's code.
    fn idea(&mut self, function: &str, twin: &str) -> Result<()> {
        self.blocks.extend(Block::paragraphs(&self.doc(function)?).take(1));
        if let Some(code) = self.spark.with_helpers(twin) {
            self.blocks.push(Block::listing(
                "Spark:",
                Language::Python,
                &code,
            ));
        }
        Ok(())
    }

    /// The other paragraphs of the doc comment.
    fn explanation(&mut self, function: &str) -> Result<()> {
        self.blocks.extend(Block::paragraphs(&self.doc(function)?).skip(1));
        Ok(())
    }

    fn doc(&self, function: &str) -> Result<String> {
        let item =
            self.rust.find(function).with_context(|| lost(function))?;
        Ok(item.doc.clone())
    }

    fn code(&mut self, title: &str, function: &str) -> Result<()> {
        let code = self.rust.with_helpers(function);
        let code = code.with_context(|| lost(function))?;
        self.blocks.push(Block::listing(title, Language::Rust, &code));
        Ok(())
    }

    /// A text step's helpers only lay out its report, so they are left out.
    fn bare_code(&mut self, function: &str) -> Result<()> {
        let item =
            self.rust.find(function).with_context(|| lost(function))?;
        self.blocks.push(Block::listing(
            "Polars:",
            Language::Rust,
            &item.code,
        ));
        self.explanation(function)
    }

    fn table(&mut self, title: &str, frame: &DataFrame) {
        self.block(title, &display::table(frame, WIDTH));
    }

    /// Prints the table, unless the step before printed it under this title.
    /// In that case it returns the name of that step.
    fn unless_just_seen(
        &mut self,
        title: &str,
        frame: &DataFrame,
    ) -> Option<String> {
        let titled = format!("{title}\n{}", display::table(frame, WIDTH));
        let is_repeat = |(at, earlier): &(usize, String)| {
            at + 1 == self.at && *earlier == titled
        };
        if self.printed.iter().any(is_repeat) {
            return Some(self.lesson.steps[self.at - 1].name.to_owned());
        }
        self.table(title, frame);
        self.printed.push((self.at, titled));
        None
    }

    fn prose(&mut self, text: &str) {
        self.blocks.extend(Block::paragraphs(text));
    }

    fn block(&mut self, title: &str, text: &str) {
        self.blocks.push(Block::listing(title, Language::Text, text));
    }
}

fn lost(function: &str) -> String {
    format!("add the file that holds `{function}` to the lesson's `sources`")
}

//! A step: the tables that it reads and the functions that it runs.

use std::any::type_name_of_val;
use std::path::PathBuf;

use anyhow::{Result, bail};
use polars::prelude::*;

use crate::pieces::{self, InPieces};
use crate::table::Table;

/// A worked example: any function from `N` lazy frames to a `T`.
pub trait Query<const N: usize, T>: Sync + 'static {
    fn call(&self, frames: [LazyFrame; N]) -> PolarsResult<T>;
}

macro_rules! impl_query {
    ($count:literal $(, $frame:ident: $type:ty)*) => {
        impl<F, T> Query<$count, T> for F
        where
            F: Fn($($type),*) -> PolarsResult<T> + Sync + 'static,
        {
            fn call(&self, frames: [LazyFrame; $count]) -> PolarsResult<T> {
                let [$($frame),*] = frames;
                self($($frame),*)
            }
        }
    };
}

impl_query!(0);
impl_query!(1, a: LazyFrame);
impl_query!(2, a: LazyFrame, b: LazyFrame);
impl_query!(3, a: LazyFrame, b: LazyFrame, c: LazyFrame);

/// Frames under the names by which SQL reaches them.
pub type Views = Vec<(String, LazyFrame)>;

type Run<T> = Box<dyn Fn(Vec<LazyFrame>) -> Result<T> + Sync>;
/// The name of each table that a query reads, with its file if it gives one.
type FindTables = fn(&str) -> Result<Vec<(String, Option<PathBuf>)>>;
type RunSql = Box<dyn Fn(&str, Views) -> Result<LazyFrame> + Sync>;

/// A function, with the name by which the walkthrough finds its source.
pub(crate) struct Example<T> {
    pub function: &'static str,
    pub run: Run<T>,
}

impl<T> Example<T> {
    fn new<const N: usize>(query: impl Query<N, T>) -> Self {
        let function = function_name(&query);
        let run = move |mut frames: Vec<LazyFrame>| {
            frames.truncate(N);
            match frames.try_into() {
                Ok(frames) => Ok(query.call(frames)?),
                Err(_) => bail!("{function} takes {N} tables: list as many"),
            }
        };
        Self { function, run: Box::new(run) }
    }
}

fn function_name<F>(function: &F) -> &'static str {
    let path = type_name_of_val(function);
    path.rsplit("::").next().unwrap_or(path).trim_end_matches('>')
}

/// One way to a step's table.
pub(crate) struct Form {
    /// Empty if the step has no other form.
    pub name: &'static str,
    pub example: Example<LazyFrame>,
    pub idiom: Option<Example<LazyFrame>>,
    pub guarded: Option<Example<LazyFrame>>,
    pub in_pieces: Option<InPieces>,
    pub marks: &'static [&'static str],
    /// The file that shows it, if the walkthrough does not.
    pub page: Option<&'static str>,
}

pub(crate) enum Body {
    /// The first form is the default.
    Forms(Vec<Form>),
    Text(Example<String>),
    Sql {
        function: &'static str,
        sample: &'static str,
        run: RunSql,
        tables_in: FindTables,
    },
}

/// One named step of a lesson.
///
/// The walkthrough takes the idea from the function's doc comment, the code
/// from its source, and the Spark form from the function of the step's name
/// (`STEP_FORM` for a form) in `spark/steps.py`.
pub struct Step {
    pub(crate) name: &'static str,
    pub(crate) tables: Vec<Table>,
    pub(crate) body: Body,
    pub(crate) first_try: Option<Example<LazyFrame>>,
    pub(crate) aside: Option<Example<String>>,
    pub(crate) in_full: Option<Example<String>>,
    pub(crate) spark_plans: Option<&'static str>,
    pub(crate) left_out: Vec<&'static str>,
    pub(crate) prepares: Vec<&'static str>,
    pub(crate) verdict: Option<&'static str>,
    pub(crate) saved_to: Option<&'static str>,
    pub(crate) engine: Engine,
    pub(crate) makes_temporary_files: bool,
}

impl Step {
    fn new(name: &'static str, tables: Vec<Table>, body: Body) -> Self {
        Self {
            name,
            tables,
            body,
            first_try: None,
            aside: None,
            in_full: None,
            spark_plans: None,
            left_out: Vec::new(),
            prepares: Vec::new(),
            verdict: None,
            saved_to: None,
            engine: Engine::InMemory,
            makes_temporary_files: false,
        }
    }

    /// A step that returns a table.
    pub fn table<const N: usize>(
        name: &'static str,
        tables: [Table; N],
        query: impl Query<N, LazyFrame>,
    ) -> Self {
        Self::forms(name, tables).via("", query)
    }

    /// A step that returns a table in several ways, each added by
    /// [`Step::via`].
    pub fn forms(name: &'static str, tables: impl Into<Vec<Table>>) -> Self {
        Self::new(name, tables.into(), Body::Forms(Vec::new()))
    }

    /// A step that prints text.
    pub fn text<const N: usize>(
        name: &'static str,
        tables: [Table; N],
        query: impl Query<N, String>,
    ) -> Self {
        Self::new(name, tables.into(), Body::Text(Example::new(query)))
    }

    /// A step that runs the user's SQL over every bundled table and every
    /// `--input`. The walkthrough runs `sample`.
    pub fn sql(
        name: &'static str,
        sample: &'static str,
        run: impl Fn(&str, Views) -> Result<LazyFrame> + Sync + 'static,
    ) -> Self {
        let function = function_name(&run);
        let body = Body::Sql {
            function,
            sample,
            run: Box::new(run),
            tables_in: |_| Ok(Vec::new()),
        };
        Self::new(name, Vec::new(), body)
    }

    /// For [`Step::sql`]: `find` lists the files that a query names, which are
    /// then read like any `--input`.
    pub fn finding_tables(mut self, find: FindTables) -> Self {
        if let Body::Sql { tables_in, .. } = &mut self.body {
            *tables_in = find;
        }
        self
    }

    /// Adds the form that `--via form` picks. The first is the default.
    pub fn via<const N: usize>(
        mut self,
        form: &'static str,
        query: impl Query<N, LazyFrame>,
    ) -> Self {
        if let Body::Forms(forms) = &mut self.body {
            forms.push(Form {
                name: form,
                example: Example::new(query),
                idiom: None,
                guarded: None,
                in_pieces: None,
                marks: &[],
                page: None,
            });
        }
        self
    }

    /// Adds a form of one table that hands over its rows piece by piece. The
    /// walkthrough finds its function by the form's name.
    pub fn via_pieces(self, form: &'static str, query: InPieces) -> Self {
        let whole = move |table| pieces::whole(query, table);
        self.via(form, whole).with_last_form(|last| {
            (last.example.function, last.in_pieces) = (form, Some(query));
        })
    }

    fn with_last_form(mut self, change: impl FnOnce(&mut Form)) -> Self {
        if let Body::Forms(forms) = &mut self.body
            && let Some(form) = forms.last_mut()
        {
            change(form);
        }
        self
    }

    /// The usual code, which the walkthrough shows before the last form, and
    /// compares with it.
    pub fn idiom<const N: usize>(
        self,
        query: impl Query<N, LazyFrame>,
    ) -> Self {
        self.with_last_form(|form| form.idiom = Some(Example::new(query)))
    }

    /// What runs in place of the last form when the step is run by name. The
    /// walkthrough fails unless the two agree. Prefer [`Step::idiom`], with
    /// which the reader sees the code that runs.
    pub fn guarded_by<const N: usize>(
        self,
        query: impl Query<N, LazyFrame>,
    ) -> Self {
        self.with_last_form(|form| form.guarded = Some(Example::new(query)))
    }

    /// For [`Step::text`]: what it prints when it is run by name.
    pub fn in_full<const N: usize>(
        self,
        query: impl Query<N, String>,
    ) -> Self {
        Self { in_full: Some(Example::new(query)), ..self }
    }

    /// Makes the walkthrough show each form's plan after Spark's, which is
    /// in `recorded`.
    pub fn beside_plans(self, recorded: &'static str) -> Self {
        Self { spark_plans: Some(recorded), ..self }
    }

    /// Marks the lines of the last form's plans that hold any of `marks`.
    pub fn marking(self, marks: &'static [&'static str]) -> Self {
        self.with_last_form(|form| form.marks = marks)
    }

    /// Takes the last form out of the walkthrough. It still runs by name, and
    /// its code goes in `page`, a Markdown file in the lesson's folder.
    pub fn on_page(self, page: &'static str) -> Self {
        self.with_last_form(|form| form.page = Some(page))
    }

    /// Names the exercises whose calls have all been shown after this step.
    pub fn prepares(mut self, exercises: &[&'static str]) -> Self {
        self.prepares.extend(exercises);
        self
    }

    /// Keeps a helper's code out of the walkthrough, from this step on.
    pub fn leaving_out(mut self, helper: &'static str) -> Self {
        self.left_out.push(helper);
        self
    }

    /// The obvious code. The walkthrough shows it parting from Spark on the
    /// tables in `data/cases/tricky/`.
    pub fn first_try<const N: usize>(
        self,
        query: impl Query<N, LazyFrame>,
    ) -> Self {
        Self { first_try: Some(Example::new(query)), ..self }
    }

    /// A further demonstration, which the walkthrough runs after the step.
    pub fn aside<const N: usize>(self, query: impl Query<N, String>) -> Self {
        Self { aside: Some(Example::new(query)), ..self }
    }

    /// The walkthrough's last word on which form to prefer.
    pub fn verdict(self, verdict: &'static str) -> Self {
        Self { verdict: Some(verdict), ..self }
    }

    /// Makes the walkthrough write the result to `path`.
    pub fn saved_to(self, path: &'static str) -> Self {
        Self { saved_to: Some(path), ..self }
    }

    /// Collects the result on the streaming engine, where that is faster.
    pub fn streaming(self) -> Self {
        Self { engine: Engine::Streaming, ..self }
    }

    /// For an example that uses `tempfile`: Ctrl-C then removes its files.
    pub fn with_temporary_files(self) -> Self {
        Self { makes_temporary_files: true, ..self }
    }

    pub(crate) fn collect(&self, query: LazyFrame) -> Result<DataFrame> {
        Ok(query.collect_with_engine(self.engine)?.unwrap_single())
    }

    pub(crate) fn form_names(&self) -> Vec<&'static str> {
        let Body::Forms(forms) = &self.body else { return Vec::new() };
        let names = forms.iter().map(|form| form.name);
        names.filter(|name| !name.is_empty()).collect()
    }
}

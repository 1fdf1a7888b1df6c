//! Writes an exercise's starter from its task and Spark's recorded answer.
//! No copy is kept, so `reset` needs neither git nor a backup.

use std::path::Path;
use std::sync::{LazyLock, Mutex};

use anyhow::{Context, Result};
use compare::escaped;
use excerpts::{Item, python, rust};
use quote::{ToTokens, quote};

use crate::cache::{Parsed, once};
use crate::exercise::Exercise;
use crate::helpers::Mentions;
use crate::task::Task;
use crate::text_file::read;

pub(crate) const WIDTH: usize = 78;
const RECIPES: &str = "\
`use shared::recipes::*` below brings in the recipes, which are in
shared/src/recipes.rs. One of them may help here.";

impl Exercise {
    /// Whether the learner has written any code. Comments and imports do not
    /// count, so an update that rewords the task starts no exercise.
    pub fn is_started(&self) -> Result<bool> {
        static PARSED: Parsed<bool> = LazyLock::new(Mutex::default);
        Ok(!*once(&PARSED, &self.source()?, is_only_todo))
    }

    /// The comment at the top of the starter.
    pub fn task_comment(&self) -> Result<String> {
        self.comment(&self.task()?, self.needs_recipes()?)
    }

    fn comment(&self, task: &Task, needs_recipes: bool) -> Result<String> {
        let mut parts = vec![task.title.clone(), prose(&task.task, 3)];
        parts.push(block("In Spark:", &self.spark_form()?));
        if let Some(port) = self.faulty_port()? {
            parts
                .push(block("The port that looks right, and is not:", &port));
        }
        parts.extend(self.example(task)?);
        if needs_recipes {
            parts.push(RECIPES.to_owned());
        }
        let name = &self.name;
        parts.push(format!(
            "Check: cargo course check {name}\nHint:  cargo course hint {name}"
        ));
        Ok(commented("//", &parts.join("\n\n")))
    }

    /// The learner's file before they touch it.
    pub fn starter(&self) -> Result<String> {
        let (task, needs_recipes) = (self.task()?, self.needs_recipes()?);
        let mut imports = task.imports.clone();
        imports.push("polars::prelude::*".to_owned());
        if needs_recipes {
            imports.push("shared::recipes::*".to_owned());
        }
        // As rustfmt does, which puts a glob after its siblings.
        imports.sort_by_key(|path| path.replace('*', "~"));
        let (standard, others): (Vec<_>, Vec<_>) =
            imports.iter().partition(|path| path.starts_with("std::"));
        let mut text = self.comment(&task, needs_recipes)? + "\n";
        for group in [standard, others].iter().filter(|g| !g.is_empty()) {
            text.extend(group.iter().map(|path| format!("use {path};\n")));
            text += "\n";
        }
        let mut functions = Vec::new();
        for (function, signature) in
            self.functions()?.iter().zip(self.signatures()?)
        {
            let returns = match &function.output {
                Some(output) => {
                    format!(
                        "The rows that the job writes to `{output}` in Spark."
                    )
                }
                None => task.returns.clone(),
            };
            let comment = commented("///", &prose(&returns, 4));
            functions.push(comment + &signature + " {\n    todo!()\n}\n");
        }
        Ok(text + &functions.join("\n"))
    }

    /// The learner's file without the task at its top. It keeps a task that
    /// was moved or reworded, so an export must not rely on it.
    pub fn code(&self) -> Result<String> {
        let source = self.source()?;
        let last_line =
            format!("// Hint:  cargo course hint {}\n", self.name);
        let below = (source.split_once(&last_line)).filter(|(task, _)| {
            task.lines().all(|line| line.starts_with("//"))
        });
        let code = below.map_or(&*source, |(_, code)| code);
        Ok(code.trim_start_matches('\n').to_owned())
    }

    /// Whether the model solution uses a recipe. Any port may need one.
    fn needs_recipes(&self) -> Result<bool> {
        Ok(self.is_port()
            || Mentions::in_source(self.solution()?)
                .has_path("shared", "recipes"))
    }

    /// The PySpark code that the task shows.
    pub fn spark_form(&self) -> Result<String> {
        if self.is_port() {
            return Ok(self.port()?.source);
        }
        let path = self.folder().join("spark").join("exercises.py");
        body_of(&self.name, &path, python::items)?.with_context(|| {
            format!("add `def {}` to {}", self.name, path.display())
        })
    }

    /// The body of `fn port` in the exercise's checks, if there is one.
    pub fn faulty_port(&self) -> Result<Option<String>> {
        if self.is_port() {
            return Ok(None);
        }
        body_of("port", &self.file("checks", "rs"), rust::items)
    }
}

/// Whether `source` is only imports, and functions whose body is `todo!()`.
fn is_only_todo(source: &str) -> bool {
    // Most solved exercises end here, which spares `list` the parsing.
    if !source.contains("todo") {
        return false;
    }
    let Ok(mut file) = syn::parse_file(source) else { return false };
    file.items.retain(|item| !matches!(item, syn::Item::Use(_)));
    let is_todo = |item: &syn::Item| {
        let syn::Item::Fn(function) = item else { return false };
        function.block.to_token_stream().to_string()
            == quote!({ todo!() }).to_string()
    };
    !file.items.is_empty() && file.items.iter().all(is_todo)
}

fn body_of(
    function: &str,
    path: &Path,
    items_in: fn(&str) -> Result<Vec<Item>>,
) -> Result<Option<String>> {
    let items = items_in(&read(path)?)
        .with_context(|| format!("cannot read {}", path.display()))?;
    let found = items.iter().find(|item| item.name == function);
    Ok(found.and_then(Item::function).map(|found| found.body.clone()))
}

pub(crate) fn block(title: &str, text: &str) -> String {
    format!("{title}\n\n{}", textwrap::indent(text.trim_end(), "    "))
}

/// Wraps paragraphs. One that is indented or a list keeps its own lines.
pub(crate) fn prose(text: &str, margin: usize) -> String {
    let paragraphs = text.trim().split("\n\n").map(|paragraph| {
        if paragraph.starts_with([' ', '-']) {
            return paragraph.to_owned();
        }
        textwrap::fill(&paragraph.replace('\n', " "), WIDTH - margin)
    });
    paragraphs.collect::<Vec<_>>().join("\n\n")
}

fn commented(marker: &str, text: &str) -> String {
    let line = |line: &str| {
        format!("{marker} {}", escaped(line)).trim_end().to_owned() + "\n"
    };
    text.lines().map(line).collect()
}

#[test]
fn only_code_starts_an_exercise() {
    for (source, is_started) in [
        (
            "\u{feff}// Task {\r\n/// Rows.\r\nfn job() {\r\n todo!()\r\n}",
            false,
        ),
        ("use a::{\n    b,\n};\nfn job() { /* later */ todo!() }", false),
        ("fn job() { let rows = 1; todo!() }", true),
        ("fn job() { todo!() }\nfn helper() {}", true),
        ("fn a() { todo!() }\nfn b() { todo!() }", false),
        ("fn a() { todo!() }\nfn b() { Ok(rows) }", true),
        ("fn job() { todo!()", true),
        ("// todo", true),
    ] {
        assert_eq!(!is_only_todo(source), is_started, "{source}");
    }
}

//! Writes an exercise's starter from its task and Spark's recorded answer.
//! No copy is kept, so `reset` needs neither git nor a backup.

use std::path::Path;
use std::sync::{LazyLock, Mutex};

use anyhow::{Context, Result};
use compare::{Answer, Content, Table, in_polars};
use excerpts::{Item, Parameter, python, rust};
use quote::{ToTokens, quote};

use crate::cache::{Parsed, once};
use crate::exercise::Exercise;
use crate::helpers::Mentions;
use crate::port::is_rust_name;
use crate::task::Task;
use crate::text_file::read;

const WIDTH: usize = 78;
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
        text += &commented("///", &prose(&task.returns, 4));
        Ok(text + &self.signature()? + " {\n    todo!()\n}\n")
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

    fn example(&self, task: &Task) -> Result<Vec<String>> {
        let data_sets = self.data_sets()?;
        let data = data_sets.first().context("the exercise has no data")?;
        let mut parts = Vec::new();
        for Parameter { name, .. } in &self.declared_parameters()? {
            if let Some(table) = data.tables.get(name) {
                parts.push(typed(name, table));
            } else if let Some(text) = data.texts.get(name) {
                parts.push(format!("{name}: {text:?}"));
            }
        }
        for (path, content) in &data.files {
            let title = format!("folder/{path}");
            parts.push(match content {
                Content::Parquet(table) => typed(&title, table),
                text => block(&format!("{title}:"), &text.to_string()),
            });
        }
        let what =
            if task.writes { "Expected in the files" } else { "Expected" };
        let order =
            if task.ordered { "in this order" } else { "in any order" };
        parts.push(match &data.answer {
            Answer::Table(table) => typed(&format!("{what}, {order}"), table),
            Answer::Error { error } => {
                format!("Expected: an error ({error})")
            }
        });
        Ok(parts)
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

    /// Laid out as rustfmt would.
    pub fn signature(&self) -> Result<String> {
        let declared = |Parameter { name, rust_type }: &Parameter| {
            let is_keyword = name.is_ascii() && !is_rust_name(name);
            format!(
                "{name}{}: {rust_type}",
                if is_keyword { "_table" } else { "" }
            )
        };
        let parameters: Vec<_> =
            self.declared_parameters()?.iter().map(declared).collect();
        let made = if self.task()?.writes { "()" } else { "LazyFrame" };
        let with = |parameters: String| {
            let name = &self.name;
            format!("pub fn {name}({parameters}) -> PolarsResult<{made}>")
        };
        let one_line = with(parameters.join(", "));
        if one_line.len() + " {".len() <= WIDTH {
            return Ok(one_line);
        }
        let lines = parameters.iter().map(|p| format!("    {p},\n"));
        Ok(with("\n".to_owned() + &lines.collect::<String>()))
    }
}

/// Whether `source` is imports and one function, whose body is `todo!()`.
fn is_only_todo(source: &str) -> bool {
    // Most solved exercises end here, which spares `list` the parsing.
    if !source.contains("todo") {
        return false;
    }
    let Ok(mut file) = syn::parse_file(source) else { return false };
    file.items.retain(|item| !matches!(item, syn::Item::Use(_)));
    let [syn::Item::Fn(function)] = &file.items[..] else { return false };
    function.block.to_token_stream().to_string()
        == quote!({ todo!() }).to_string()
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

/// The table under a title that gives its types, as Polars calls them.
fn typed(title: &str, table: &Table) -> String {
    let types = table.types.iter().map(|name| in_polars(name));
    let title =
        format!("{title} ({}):", types.collect::<Vec<_>>().join(", "));
    block(&prose(&title, 3), &table.to_string())
}

fn block(title: &str, text: &str) -> String {
    format!("{title}\n\n{}", textwrap::indent(text.trim_end(), "    "))
}

/// Wraps paragraphs. One that is indented or a list keeps its own lines.
fn prose(text: &str, margin: usize) -> String {
    let paragraphs = text.trim().split("\n\n").map(|paragraph| {
        if paragraph.starts_with([' ', '-']) {
            return paragraph.to_owned();
        }
        textwrap::fill(&paragraph.replace('\n', " "), WIDTH - margin)
    });
    paragraphs.collect::<Vec<_>>().join("\n\n")
}

fn commented(marker: &str, text: &str) -> String {
    let line = |line| format!("{marker} {line}").trim_end().to_owned() + "\n";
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
        ("fn job() { todo!()", true),
        ("// todo", true),
    ] {
        assert_eq!(!is_only_todo(source), is_started, "{source}");
    }
}

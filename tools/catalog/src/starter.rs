//! Writes an exercise's starter from its task and Spark's recorded answer.
//! No copy is kept, so `reset` needs neither git nor a backup.

use anyhow::{Context, Result};

use crate::exercise::{Exercise, Task};
use crate::text_file::read;
use compare::Answer;
use compare::in_polars;
use compare::{Content, Table};

const WIDTH: usize = 78;
const RECIPES: &str = "\
`use shared::recipes::*` below brings in the recipes, which are in
shared/src/recipes.rs. One of them may help here.";

impl Exercise {
    /// The comment at the top of the starter.
    pub fn task_comment(&self) -> Result<String> {
        let task = self.task()?;
        let mut parts = vec![task.title.clone(), prose(&task.task, 3)];
        parts.push(block("In Spark:", &self.spark_form()?));
        if let Some(port) = self.faulty_port()? {
            parts
                .push(block("The port that looks right, and is not:", &port));
        }
        parts.extend(self.example(&task)?);
        if self.needs_recipes()? {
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
        let task = self.task()?;
        let mut imports = task.imports.clone();
        imports.push("polars::prelude::*".to_owned());
        if self.needs_recipes()? {
            imports.push("shared::recipes::*".to_owned());
        }
        // As rustfmt does, which puts a glob after its siblings.
        imports.sort_by_key(|path| path.replace('*', "~"));
        let (standard, others): (Vec<_>, Vec<_>) =
            imports.iter().partition(|path| path.starts_with("std::"));
        let mut text = self.task_comment()? + "\n";
        for group in [standard, others].iter().filter(|g| !g.is_empty()) {
            text.extend(group.iter().map(|path| format!("use {path};\n")));
            text += "\n";
        }
        text += &commented("///", &prose(&task.returns, 4));
        Ok(text + &self.signature()? + " {\n    todo!()\n}\n")
    }

    /// Any port may need one.
    fn needs_recipes(&self) -> Result<bool> {
        Ok(self.is_port() || self.solution()?.contains("shared::recipes"))
    }

    fn example(&self, task: &Task) -> Result<Vec<String>> {
        let data_sets = self.data_sets()?;
        let data = data_sets.first().context("the exercise has no data")?;
        let mut parts = Vec::new();
        for (name, _) in &self.parameters()? {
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

    fn spark_form(&self) -> Result<String> {
        if self.is_port() {
            return Ok(self.port()?.source);
        }
        let path = self.folder().join("spark").join("exercises.py");
        let (source, name) = (read(&path)?, &self.name);
        let function = source
            .split("\n\n\n")
            .find(|item| item.starts_with(&format!("def {name}(")));
        let (_, body) = function
            .and_then(|function| {
                function.split_once(") -> ")?.1.split_once('\n')
            })
            .with_context(|| {
                format!("add `def {name}` to {}", path.display())
            })?;
        Ok(textwrap::dedent(body))
    }

    /// The body of `fn port` in the exercise's checks, if there is one.
    fn faulty_port(&self) -> Result<Option<String>> {
        if self.is_port() {
            return Ok(None);
        }
        let source = read(&self.file("checks", "rs"))?;
        let body = source
            .split_once("fn port(")
            .and_then(|(_, rest)| rest.split_once("{\n"))
            .and_then(|(_, rest)| rest.split_once("\n}"));
        Ok(body.map(|(body, _)| textwrap::dedent(body)))
    }

    /// Laid out as rustfmt would.
    pub fn signature(&self) -> Result<String> {
        let declared = |(name, kind): &(String, String)| {
            let is_keyword = name.is_ascii() && !crate::is_rust_name(name);
            format!(
                "{name}{}: {kind}",
                if is_keyword { "_table" } else { "" }
            )
        };
        let parameters: Vec<_> =
            self.parameters()?.iter().map(declared).collect();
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

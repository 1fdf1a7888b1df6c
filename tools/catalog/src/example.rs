//! The part of a task that shows its tables, and Spark's answer on them.

use anyhow::{Context, Result};
use compare::{Answer, Content, DataSet, Table, escaped, in_polars};
use excerpts::Parameter;

use crate::exercise::Exercise;
use crate::functions::Function;
use crate::starter::{block, prose};
use crate::task::Task;

impl Exercise {
    /// The inputs, then what each function must return. A job may write an
    /// output on some tables only, and its example then has inputs of its own.
    pub(crate) fn example(&self, task: &Task) -> Result<Vec<String>> {
        let mut groups: Vec<(Vec<String>, Vec<String>)> = Vec::new();
        for function in self.functions()? {
            let data =
                function.data.first().context("the exercise has no data")?;
            let inputs = self.inputs(data)?;
            let answer = expected(&function, &data.answer, task);
            match groups.iter().position(|(shown, _)| *shown == inputs) {
                Some(at) => groups[at].1.push(answer),
                None => groups.push((inputs, vec![answer])),
            }
        }
        let mut parts = Vec::new();
        for (inputs, answers) in groups {
            if !parts.is_empty() {
                parts.push("The next example has other inputs.".to_owned());
            }
            parts.extend(inputs.into_iter().chain(answers));
        }
        Ok(parts)
    }

    fn inputs(&self, data: &DataSet) -> Result<Vec<String>> {
        let mut parts = Vec::new();
        for Parameter { name, rust_type } in &self.declared_parameters()? {
            if rust_type == "LazyFrame" {
                parts.extend(data.tables.get(name).map(|t| typed(name, t)));
            } else if let Some(text) = data.texts.get(name) {
                parts.push(self.shown_value(name, text));
            }
        }
        for (path, content) in &data.files {
            let title = format!("folder/{path}");
            parts.push(match content {
                Content::Parquet(table) => typed(&title, table),
                text => block(&format!("{title}:"), &text.to_string()),
            });
        }
        Ok(parts)
    }
}

fn expected(function: &Function, answer: &Answer, task: &Task) -> String {
    let (whose, is_ordered) = match function.output {
        Some(_) => (
            format!(" from {}", function.name),
            function.data.iter().any(|data| data.ordered == Some(true)),
        ),
        None => (String::new(), task.ordered),
    };
    let place = if task.writes { " in the files" } else { "" };
    let order = if is_ordered { "in this order" } else { "in any order" };
    match answer {
        Answer::Table(table) => {
            typed(&format!("Expected{whose}{place}, {order}"), table)
        }
        Answer::Error { error } => {
            format!("Expected{whose}: an error ({error})")
        }
    }
}

/// The table under a title that gives its types, as Polars calls them.
fn typed(title: &str, table: &Table) -> String {
    let types = table.types.iter().map(|name| in_polars(name));
    let title =
        format!("{title} ({}):", types.collect::<Vec<_>>().join(", "));
    // The names are escaped first, so that the columns line up under them.
    let mut table = table.clone();
    for name in &mut table.columns {
        *name = escaped(name).replace('\n', "\\n");
    }
    block(&prose(&title, 3), &table.to_string())
}

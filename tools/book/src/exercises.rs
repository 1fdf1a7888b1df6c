//! An exercise's page. It is made from the task and Spark's recorded answer.
//! The learner's file is never opened.

use anyhow::{Context, Result};
use catalog::{Exercise, Lesson, Task, exercises_of};
use compare::{Answer, Content, Table, in_polars};

use crate::edits::{fenced, literal};

/// The caption of the code that the learner is asked to mend.
pub const FAULTY_PORT: &str =
    "Polars, in a port that looks right and is not:";

pub fn page(exercise: &Exercise) -> Result<String> {
    let (name, task) = (&exercise.name, exercise.task()?);
    let mut parts = vec![
        format!("# {}", literal(&task.title)),
        way_back(exercise)?,
        task.task.trim().to_owned(),
        "Spark:".to_owned(),
        fenced("python", &exercise.spark_form()?),
    ];
    if let Some(port) = exercise.faulty_port()? {
        parts.extend([FAULTY_PORT.to_owned(), fenced("rust", &port)]);
    }
    parts.extend(example(exercise, &task)?);

    let (starter, comment) = (exercise.starter()?, exercise.task_comment()?);
    let code = starter.strip_prefix(&comment).unwrap_or(&starter);
    let commands = format!(
        "cargo course watch {name}\ncargo course check {name}\n\
         cargo course hint {name}"
    );
    parts.extend([
        format!("Replace the `todo!()` in `{}`:", exercise.short_path()),
        fenced("rust", code.trim_start()),
        "`watch` checks your answer each time that you save, `check` checks \
         it once, and `hint` helps when you are stuck:"
            .to_owned(),
        fenced("sh", &commands),
    ]);
    Ok(parts.join("\n\n"))
}

/// The line under the title, which links to the lesson.
fn way_back(exercise: &Exercise) -> Result<String> {
    let Exercise { root, lesson, name, .. } = exercise;
    let all = exercises_of(root, lesson)?;
    let number = all.iter().take_while(|each| each.name != *name).count() + 1;
    let lesson = Lesson::named(lesson)
        .with_context(|| format!("{lesson} is not a lesson"))?;
    Ok(format!(
        "<div class=\"way-back\">\n\n\
         [Lesson {}](../index.md) › \
         [Exercise {number} of {}](../index.md#exercises)\n\n</div>",
        literal(&lesson.to_string()),
        all.len()
    ))
}

/// The inputs of the task's own data set, and Spark's answer to them.
fn example(exercise: &Exercise, task: &Task) -> Result<Vec<String>> {
    let data_sets = exercise.data_sets()?;
    let data = (data_sets.first())
        .with_context(|| format!("{} has no data", exercise.name))?;
    let mut parts = Vec::new();
    for (name, _) in exercise.parameters()? {
        if let Some(table) = data.tables.get(&name) {
            parts.extend([format!("The table `{name}`:"), html(table)]);
        } else if let Some(text) = data.texts.get(&name) {
            let quoted = fenced("text", &format!("{text:?}"));
            parts.extend([format!("The text `{name}`:"), quoted]);
        }
    }
    for (path, content) in &data.files {
        parts.push(format!("The file `{path}` in `folder`:"));
        parts.push(match content {
            Content::Parquet(table) => html(table),
            text => fenced("text", &text.to_string()),
        });
    }
    let place = if task.writes { " in the files" } else { "" };
    let order = if task.ordered { "in this order" } else { "in any order" };
    match &data.answer {
        Answer::Table(table) => {
            parts.extend([format!("Expected{place}, {order}:"), html(table)]);
        }
        Answer::Error { error } => {
            parts.push(format!("Expected: an error ({}).", literal(error)));
        }
    }
    Ok(parts)
}

/// Under each column's name is its type, as Polars calls it.
fn html(table: &Table) -> String {
    let heading = |(name, kind): (&String, &String)| {
        let (name, kind) = (literal(name), literal(&in_polars(kind)));
        format!("<th>{name} <small>{kind}</small></th>")
    };
    let row = |cells: &Vec<String>| {
        let cell = |text: &String| format!("<td>{}</td>", literal(text));
        format!("<tr>{}</tr>", cells.iter().map(cell).collect::<String>())
    };
    let head: String =
        table.columns.iter().zip(&table.types).map(heading).collect();
    let body: String = table.lines().iter().skip(1).map(row).collect();
    let note = if table.rows.is_empty() { "\n\nIt has no rows." } else { "" };
    format!(
        "<div class=\"table-wrapper\"><table class=\"rows\">\
         <thead><tr>{head}</tr></thead><tbody>{body}</tbody>\
         </table></div>{note}"
    )
}

//! `cargo course port`: the user's own Spark job becomes an exercise.

mod flags;
mod request;
mod spark;

use std::collections::HashSet;
use std::io::ErrorKind;

use anyhow::{Context, Result, bail, ensure};
use catalog::text_file::replace;
use catalog::{Exercise, IGNORED_COLUMN, LESSONS, PORT_VERSION, PORTS};
use compare::{Table, escaped};
use serde::Deserialize;
use serde_json::Value;

pub use self::flags::Flags;
use crate::commands::back_up;
use crate::course::Course;
use crate::screen::{self, fill};

const MOST_ROWS_SHOWN: usize = 12;
/// What earlier releases wrote in a task in place of [`IGNORED_COLUMN`].
const IGNORED_BEFORE: &str = "is not checked: leave it out";

/// A part of a note or a refusal from `oracle/port`.
#[derive(Deserialize)]
#[serde(untagged)]
enum Part {
    Paragraph(String),
    Titled(String, Table),
}

pub fn port(course: &Course, flags: Flags) -> Result<String> {
    let port = Exercise::port_named(&course.root, &flags.exercise_name()?);
    check_name(course, &port)?;
    let earlier =
        port.recording_path().exists().then(|| port.port()).transpose()?;
    let earlier =
        earlier.and_then(|port| serde_json::from_value(port.request).ok());
    let job = flags.job.clone();
    let request = flags.request(earlier)?;

    let mut recording = spark::record(&course.root, &request)?;
    if let Some(refusal) = recording.get("refusal") {
        eprintln!("\n{}\n", laid_out(refusal)?);
        bail!("{job} cannot be checked as it is, so nothing was written");
    }
    let notes = recording.as_object_mut().and_then(|all| all.remove("notes"));
    let tables = count_tables(&recording);
    recording["version"] = PORT_VERSION.into();
    recording["job"] = job.into();
    recording["request"] = serde_json::to_value(&request)?;
    let written = store(&port, &recording)?;
    crate::editor::list_ports(&course.root);
    let notes = laid_out(&notes.unwrap_or_default())?;
    if !notes.is_empty() {
        screen::say(&format!("\n{notes}"))?;
    }
    let name = &port.name;
    let coverage = (port.port_outline()?.coverage)
        .map(|coverage| format!("\n\n{}", coverage.in_full()))
        .unwrap_or_default();
    Ok(format!(
        "\nRecorded Spark's answers on {tables} tables.\n{written}\n\
         Next: cargo course watch {name}{coverage}"
    ))
}

/// The same tables are in a data set for each output, and count once.
fn count_tables(recording: &Value) -> usize {
    let data = recording["data"].as_array().into_iter().flatten();
    let inputs =
        data.map(|data| format!("{}{}", data["tables"], data["texts"]));
    inputs.collect::<HashSet<_>>().len()
}

fn check_name(course: &Course, port: &Exercise) -> Result<()> {
    let name = &port.name;
    ensure!(
        catalog::is_rust_name(name),
        "`{name}` cannot name a Rust function. Choose another with --name, of \
         letters, digits and _"
    );
    let is_taken = LESSONS.contains(&name.as_str())
        || name == PORTS
        || course.exercises.iter().any(|other| other.name == *name);
    ensure!(
        !is_taken || course.exercises.contains(port),
        "the course has a `{name}` of its own. Choose another name with --name"
    );
    Ok(())
}

/// Writes the recording, and the starter unless the user has changed a byte of
/// the last one.
fn store(port: &Exercise, recording: &Value) -> Result<String> {
    let file = port.short_path();
    let work = match std::fs::read(port.path()) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        read => Some(read.with_context(|| format!("cannot read {file}"))?),
    };
    // These come from the recording that is about to be replaced.
    let is_from_before = (work.as_deref()).is_some_and(|work| {
        String::from_utf8_lossy(work).contains(IGNORED_BEFORE)
    });
    let as_written = |text: String| match is_from_before {
        true => text.replace(IGNORED_COLUMN, IGNORED_BEFORE),
        false => text,
    };
    let old_starter =
        port.starter().ok().map(as_written).map(String::into_bytes);
    let old_task = port.task_comment().ok().map(as_written);
    let old_signature = port.signature().ok();
    replace(&port.recording_path(), &recording.to_string())?;
    port.update_progress(|progress| progress.last_check = None)?;
    let Some(work) = work.filter(|work| Some(work) != old_starter.as_ref())
    else {
        replace(&port.path(), &port.starter()?)?;
        return Ok(format!("Wrote {file}"));
    };
    let mut said = fill(&renew_task(port, &work, old_task)?);
    let signature = port.signature()?;
    if old_signature.is_some_and(|old| old != signature) {
        let functions = match port.function_names()?.len() {
            1 => "function",
            _ => "functions",
        };
        said += &format!(
            "\nThe inputs or outputs have changed, so change your \
             {functions} to:\n"
        );
        for path in port.task()?.imports {
            said += &format!("use {path};\n");
        }
        said += &signature;
    }
    Ok(said)
}

/// Puts the new task in place of the old one, if that is still as we wrote it.
fn renew_task(
    port: &Exercise,
    work: &[u8],
    old_task: Option<String>,
) -> Result<String> {
    let (file, name) = (port.short_path(), &port.name);
    let text = str::from_utf8(work).unwrap_or_default();
    for ending in ["\n", "\r\n"] {
        let new = port.task_comment()?.replace('\n', ending);
        if text.contains(&new) {
            return Ok(format!(
                "Your Rust in {file} is kept. Its task has not changed."
            ));
        }
        let old = old_task.as_ref().map(|task| task.replace('\n', ending));
        if let Some(old) = old.filter(|old| text.contains(old)) {
            let copy = back_up(port, work)?;
            replace(&port.path(), &text.replacen(&old, &new, 1))?;
            return Ok(format!(
                "Your Rust in {file} is kept, under the new task. The file \
                 as it was is {copy}"
            ));
        }
    }
    Ok(format!(
        "Your Rust in {file} is kept. The task at its top is not the one that \
         was last written, so that is left alone too, and may be out of date. \
         `cargo course reset {name}` backs the file up and writes the new task."
    ))
}

fn laid_out(note: &Value) -> Result<String> {
    let parts =
        Vec::<Part>::deserialize(note)?.into_iter().map(|part| match part {
            Part::Paragraph(text) => fill(&text),
            Part::Titled(title, mut table) => {
                let hidden = table.rows.len().saturating_sub(MOST_ROWS_SHOWN);
                table.rows.truncate(MOST_ROWS_SHOWN);
                let more = if hidden > 0 {
                    format!("\n(and {hidden} more)")
                } else {
                    String::new()
                };
                format!(
                    "{title}:\n\n{}",
                    textwrap::indent(&format!("{table}{more}"), "  ")
                )
            }
        });
    Ok(escaped(&parts.collect::<Vec<_>>().join("\n\n")))
}

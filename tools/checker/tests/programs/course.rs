//! A temporary course with one exercise, `job`, and a port of that name.

use std::path::PathBuf;
use std::process::Command;

use catalog::Exercise;
use protocol::report::Report;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::answers::{LESSON, SOURCE, VARIABLE};

const TASK: &str = "title = ''\ntask = ''\nreturns = ''\nhints = []";

pub struct Course(TempDir);

impl Course {
    /// Its table has one column, `n`.
    pub fn of_numbers() -> Self {
        let rows = [[1], [2]];
        Self::of(&[
            json!({"columns": ["n"], "types": ["bigint"], "rows": rows}),
        ])
    }

    /// Its table has no rows, and in each data set one of these `schemas`,
    /// written as `name type, name type`.
    pub fn with_columns(schemas: &[&str]) -> Self {
        let table = |schema: &&str| {
            let pairs = schema.split(", ").filter_map(|c| c.rsplit_once(' '));
            let (columns, types): (Vec<_>, Vec<_>) = pairs.unzip();
            json!({"columns": columns, "types": types, "rows": []})
        };
        Self::of(&Vec::from_iter(schemas.iter().map(table)))
    }

    fn of(tables: &[Value]) -> Self {
        let data = tables.iter().map(|table| {
            json!({"name": "a table", "tables": {"rows": table}, "answer": table})
        });
        let recorded = json!({
            "version": 1, "job": "", "request": {}, "spark_version": "",
            "source": "", "tables": ["rows"], "fixed": {}, "terms": [],
            "hints": [], "data": Vec::from_iter(data),
        });
        let (course, recorded) =
            (Self(TempDir::new().unwrap()), &recorded.to_string());
        course.write("ports/recorded/job.json", recorded);
        for (file, text) in [
            ("tests/exercises.rs", "exercises! { job(rows: LazyFrame) }"),
            ("exercises/job.rs", SOURCE),
            ("checks/job.toml", TASK),
            ("spark/answers/exercises/job.json", recorded),
            ("spark/answers/generated/exercises/job.json", recorded),
        ] {
            course.write(&format!("{LESSON}/{file}"), text);
        }
        course
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn write(&self, file: &str, text: &str) {
        catalog::text_file::replace(&self.path(file), text).unwrap();
    }

    pub fn exercise(&self) -> Exercise {
        Exercise::find(self.0.path(), LESSON, "job").unwrap()
    }

    /// Sets `program` up to be the answer that is `asked` for.
    pub fn prepare(&self, mut program: Command, asked: &str) -> Command {
        program.current_dir(self.0.path()).env(VARIABLE, asked);
        program.env("CARGO_MANIFEST_DIR", self.path(LESSON));
        program.env_remove("RUST_MIN_STACK");
        program
    }

    /// Runs a check as the runner does.
    pub fn report_of(&self, mut program: Command) -> Report {
        let file = self.path("report.json");
        expect(program.arg(&file), 0, "");
        Report::read(&file).unwrap()
    }

    pub fn program(&self, asked: &str) -> Command {
        self.prepare(Command::new(std::env::current_exe().unwrap()), asked)
    }
}

/// Requires that `program` exits with `code` and says `words`, however spaced.
#[track_caller]
pub fn expect(program: &mut Command, code: i32, words: &str) {
    let output = program.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat());
    let text = text.unwrap();
    assert_eq!(output.status.code(), Some(code), "{program:?}\n{text}");
    let spaced = Vec::from_iter(text.split_whitespace()).join(" ");
    assert!(spaced.contains(words), "no {words:?} in:\n{text}");
}

//! Compares every step and form with the answers recorded from Spark.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use compare::{Answer, DataSet};
use serde::Deserialize;

use crate::listing::Step;
use crate::rows::json_lines;
use crate::{Lesson, Rows, Run, Sandbox};

const FOLDER: &str = "spark/answers/steps";
const GENERATED: &str = "spark/answers/generated/steps";

/// The clean tables and the ones with nulls and ties. Every step has both.
const REQUIRED_CASES: [&str; 2] = ["bundled", "awkward"];

#[derive(Deserialize)]
struct Answers {
    forms: Vec<String>,
    ordered: bool,
    cases: BTreeMap<String, Case>,
}

#[derive(Deserialize)]
struct Case {
    /// Each table's file, from the workspace's root.
    inputs: BTreeMap<String, String>,
    #[serde(flatten)]
    answer: Answer,
}

/// One form of one step on one set of tables.
struct StepRun {
    arguments: Vec<String>,
    ordered: bool,
}

impl Lesson {
    /// Asserts that every form of every step gives Spark's answers, on the
    /// written cases and on the generated ones.
    pub fn assert_answers_equal_sparks(self) {
        let sandbox = self.sandbox();
        self.check_each_step(|step, answers| {
            let path = self.path(&format!("{GENERATED}/{}.json", step.name));
            let generated =
                catalog::recorded(&path).map_err(|e| format!("{e:#}"))?;
            for case in answers.cases.values() {
                for run in self.written_runs(step, case, answers) {
                    run.equals_spark(&case.answer, &sandbox)?;
                }
            }
            for data in &generated {
                let inputs = write_tables(data, &sandbox);
                let shown =
                    |fault| format!("{fault}\n\n{}", data.shown_tables());
                for run in StepRun::each_form(step, &inputs, answers) {
                    run.equals_spark(&data.answer, &sandbox)
                        .map_err(shown)?;
                }
            }
            Ok(())
        });
    }

    /// Asserts that two runs, on different numbers of threads, give their
    /// rows in the same order.
    pub fn assert_row_order_is_stable(self) {
        let [first, second] = ["2", "5"].map(|threads| {
            let mut sandbox = self.sandbox();
            sandbox.set("POLARS_MAX_THREADS", threads);
            sandbox
        });
        self.check_each_step(|step, answers| {
            for case in REQUIRED_CASES.map(|name| &answers.cases[name]) {
                for run in self.written_runs(step, case, answers) {
                    run.rows(&second)?.compare(&run.rows(&first)?.0, true)?;
                }
            }
            Ok(())
        });
    }

    /// Reports every step's fault together, rather than the first alone.
    fn check_each_step(
        self,
        check: impl Fn(&Step, &Answers) -> Result<(), String>,
    ) {
        let steps = self.table_steps();
        let mut faults = self.answers_without_a_step(&steps);
        for step in &steps {
            let checked =
                self.answers(step).and_then(|answers| check(step, &answers));
            faults.extend(
                checked.err().map(|fault| format!("{}: {fault}", step.name)),
            );
        }
        let report = faults.join("\n\n");
        assert!(faults.is_empty(), "{} faults\n\n{report}", faults.len());
    }

    fn answers_without_a_step(self, steps: &[Step]) -> Vec<String> {
        let is_listed = |file: &str| {
            steps.iter().any(|step| format!("{}.json", step.name) == file)
        };
        fs::read_dir(self.path(FOLDER))
            .unwrap_or_else(|error| panic!("cannot read {FOLDER}: {error}"))
            .map(|entry| entry.expect("a readable folder").file_name())
            .map(|file| file.to_string_lossy().into_owned())
            .filter(|file| file.ends_with(".json") && !is_listed(file))
            .map(|file| format!("{FOLDER}/{file}: --list has no such step"))
            .collect()
    }

    fn answers(self, step: &Step) -> Result<Answers, String> {
        let file = format!("{FOLDER}/{}.json", step.name);
        let text = fs::read_to_string(self.path(&file))
            .map_err(|error| format!("no answers in {file}: {error}"))?;
        let answers: Answers = serde_json::from_str(&text)
            .map_err(|error| format!("{file}: {error}"))?;
        for case in REQUIRED_CASES {
            if !answers.cases.contains_key(case) {
                return Err(format!("{file} lacks the case {case:?}"));
            }
        }
        let listed = BTreeSet::from_iter(&step.forms);
        let recorded = BTreeSet::from_iter(&answers.forms);
        if listed != recorded {
            return Err(format!("forms {listed:?}, {file} has {recorded:?}"));
        }
        Ok(answers)
    }

    fn written_runs(
        self,
        step: &Step,
        case: &Case,
        answers: &Answers,
    ) -> Vec<StepRun> {
        let input = |(table, file)| {
            format!("{table}={}", self.workspace().join(file).display())
        };
        let inputs: Vec<_> = case.inputs.iter().map(input).collect();
        StepRun::each_form(step, &inputs, answers)
    }
}

/// Returns each table as `TABLE=FILE`.
fn write_tables(data: &DataSet, sandbox: &Sandbox) -> Vec<String> {
    let mut inputs = Vec::new();
    for (name, table) in &data.tables {
        // Spark's `read.text` gives this one column.
        let (file, text) = if table.columns == ["value"] {
            let lines = table.rows.iter().filter_map(|row| row[0].as_str());
            let text = lines.map(|line| format!("{line}\n")).collect();
            (format!("{name}.txt"), text)
        } else {
            (format!("{name}.jsonl"), json_lines(table))
        };
        sandbox.write(&file, &text);
        inputs.push(format!("{name}={file}"));
    }
    inputs
}

impl StepRun {
    fn each_form(
        step: &Step,
        inputs: &[String],
        answers: &Answers,
    ) -> Vec<Self> {
        let run = |form: Option<&String>| {
            let mut arguments = vec![step.name.clone()];
            arguments.extend(form.map(|form| format!("--via={form}")));
            arguments.extend(inputs.iter().map(|i| format!("--input={i}")));
            Self { arguments, ordered: answers.ordered }
        };
        match &step.forms[..] {
            [] => vec![run(None)],
            forms => forms.iter().map(Some).map(run).collect(),
        }
    }

    fn equals_spark(
        &self,
        answer: &Answer,
        sandbox: &Sandbox,
    ) -> Result<(), String> {
        let compared = match answer {
            Answer::Error { error } => {
                let overflows = error == "ARITHMETIC_OVERFLOW";
                let cause = if overflows { "64 bits" } else { "error: " };
                self.run(sandbox, "json").check_failure(&[cause])
            }
            Answer::Table(spark) if spark.rows.is_empty() => {
                self.is_only_a_header(sandbox, &spark.columns.join(","))
            }
            Answer::Table(spark) => self
                .rows(sandbox)
                .and_then(|rows| rows.compare(spark, self.ordered)),
        };
        compared.map_err(|fault| {
            format!("`{}`\n{fault}", self.arguments.join(" "))
        })
    }

    /// CSV names the columns even when there are no rows.
    fn is_only_a_header(
        &self,
        sandbox: &Sandbox,
        header: &str,
    ) -> Result<(), String> {
        let run = self.run(sandbox, "csv");
        run.check_success()?;
        if run.stdout == format!("{header}\n") {
            return Ok(());
        }
        Err(format!("{:?}, expected only {header:?}", run.stdout))
    }

    fn rows(&self, sandbox: &Sandbox) -> Result<Rows, String> {
        self.run(sandbox, "json").rows()
    }

    fn run(&self, sandbox: &Sandbox, format: &str) -> Run {
        let format = ["--format".to_owned(), format.to_owned()];
        sandbox.run_with(&[&self.arguments[..], &format].concat())
    }
}

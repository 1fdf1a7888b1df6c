//! Compares every step and form with the answers recorded from Spark.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use serde::Deserialize;

use crate::listing::Step;
use crate::{Lesson, Rows, Run, Sandbox};

const FOLDER: &str = "spark/answers/steps";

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
    outcome: Outcome,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Outcome {
    Table(Rows),
    Refusal { error: SparkError },
}

#[derive(Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
enum SparkError {
    ArithmeticOverflow,
}

/// One form of one step on one case.
struct Trial<'a> {
    case_name: &'a str,
    arguments: Vec<String>,
    outcome: &'a Outcome,
    ordered: bool,
}

impl Lesson {
    /// Asserts that every form of every step gives Spark's answers.
    pub fn assert_answers_equal_sparks(self) {
        let sandbox = self.sandbox();
        self.check_each_trial(|trial| trial.equals_spark(&sandbox));
    }

    /// Asserts that two runs, on different numbers of threads, give their
    /// rows in the same order.
    pub fn assert_row_order_is_stable(self) {
        let [first, second] = ["2", "5"].map(|threads| {
            let mut sandbox = self.sandbox();
            sandbox.set("POLARS_MAX_THREADS", threads);
            sandbox
        });
        self.check_each_trial(|trial| {
            if !REQUIRED_CASES.contains(&trial.case_name) {
                return Ok(());
            }
            trial.rows(&second)?.compare_in_order(&trial.rows(&first)?)
        });
    }

    /// Reports every fault together, rather than the first alone.
    fn check_each_trial(self, check: impl Fn(&Trial) -> Result<(), String>) {
        let steps = self.table_steps();
        let mut faults = self.answers_without_a_step(&steps);
        for step in &steps {
            let answers = match self.answers(step) {
                Ok(answers) => answers,
                Err(fault) => {
                    faults.push(format!("{}: {fault}", step.name));
                    continue;
                }
            };
            for (label, trial) in self.trials(step, &answers) {
                if let Err(fault) = check(&trial) {
                    faults.push(format!("{label}: {fault}"));
                }
            }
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

    fn trials<'a>(
        self,
        step: &Step,
        answers: &'a Answers,
    ) -> Vec<(String, Trial<'a>)> {
        let name = &step.name;
        let mut commands: Vec<_> = (step.forms.iter())
            .map(|form| format!("{name} --via {form}"))
            .collect();
        if commands.is_empty() {
            commands.push(name.clone());
        }
        let mut trials = Vec::new();
        for (case_name, case) in &answers.cases {
            let inputs = case.inputs.iter().flat_map(|(table, file)| {
                let file = self.workspace().join(file);
                ["--input".to_owned(), format!("{table}={}", file.display())]
            });
            for command in &commands {
                let words = command.split(' ').map(String::from);
                let trial = Trial {
                    case_name,
                    arguments: words.chain(inputs.clone()).collect(),
                    outcome: &case.outcome,
                    ordered: answers.ordered,
                };
                trials.push((format!("{command} on {case_name}"), trial));
            }
        }
        trials
    }
}

impl Trial<'_> {
    fn equals_spark(&self, sandbox: &Sandbox) -> Result<(), String> {
        match self.outcome {
            Outcome::Refusal { error: SparkError::ArithmeticOverflow } => {
                self.run(sandbox, "json").check_failure(&["64 bits"])
            }
            Outcome::Table(spark) if spark.rows.is_empty() => {
                self.is_only_a_header(sandbox, &spark.columns.join(","))
            }
            Outcome::Table(spark) if self.ordered => {
                self.rows(sandbox)?.compare_in_order(spark)
            }
            Outcome::Table(spark) => self.rows(sandbox)?.compare(spark),
        }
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
